package dev.faultcast.reliability.growth;

/** A total times Gumbel's distribution 1 − exp(−e^((t − location) / scale)), cut off at 0. */
final class TruncatedExtremeMin extends LocationScaleModel {

  TruncatedExtremeMin() {
    super("truncated-extreme-min", Standard.MINIMUM, Form.TRUNCATED);
  }
}
