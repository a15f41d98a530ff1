package dev.faultcast.reliability.growth;

/** A total times Gumbel's distribution exp(−e^(−(t − location) / scale)), cut off at 0. */
final class TruncatedExtremeMax extends LocationScaleModel {

  TruncatedExtremeMax() {
    super("truncated-extreme-max", Standard.MAXIMUM, Form.TRUNCATED);
  }
}
