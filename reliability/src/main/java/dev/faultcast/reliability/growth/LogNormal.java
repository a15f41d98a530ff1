package dev.faultcast.reliability.growth;

/** The log-normal model, μ(t) = a Φ((ln t − mu) / sigma). */
final class LogNormal extends LocationScaleModel {

  LogNormal() {
    super("log-normal", Standard.NORMAL, Form.LOG);
  }
}
