package dev.faultcast.reliability.growth;

/** A total times Fréchet's distribution, μ(t) = a exp(−(t / scale)^(−shape)). */
final class LogExtremeMax extends LocationScaleModel {

  LogExtremeMax() {
    super("log-extreme-max", Standard.MAXIMUM, Form.POWER);
  }
}
