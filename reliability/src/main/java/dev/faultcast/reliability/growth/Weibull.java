package dev.faultcast.reliability.growth;

/** Goel's generalised model, μ(t) = a (1 − exp(−(t / scale)^shape)). */
final class Weibull extends LocationScaleModel {

  Weibull() {
    super("weibull", Standard.MINIMUM, Form.POWER);
  }
}
