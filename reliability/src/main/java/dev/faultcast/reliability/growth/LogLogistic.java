package dev.faultcast.reliability.growth;

/** Gokhale and Trivedi's model, μ(t) = a / (1 + (t / scale)^(−shape)). */
final class LogLogistic extends LocationScaleModel {

  LogLogistic() {
    super("log-logistic", Standard.LOGISTIC, Form.POWER);
  }
}
