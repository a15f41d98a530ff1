package dev.faultcast.reliability.growth;

/** The log-normal model, μ(t) = a Φ((ln t − mu) / sigma). */
final class LogNormal extends LocationScaleModel {
  static final String NAME = "log-normal";

  LogNormal() {
    super(NAME, Standard.NORMAL, Form.LOG);
  }
}
