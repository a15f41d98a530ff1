package dev.faultcast.reliability.growth;

/** A total times the normal distribution Φ((t − location) / scale), cut off at 0. */
final class TruncatedNormal extends LocationScaleModel {

  TruncatedNormal() {
    super("truncated-normal", Standard.NORMAL, Form.TRUNCATED);
  }
}
