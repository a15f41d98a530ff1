package dev.faultcast.producer.simulation;

/** How a simulated farm spreads its effort over the campaign. Defects show in step with effort. */
public enum EffortCurve {
  /** Even testing, with no effort reported. */
  NONE,
  CONSTANT,
  EXPONENTIAL,
  RAYLEIGH,
  WEIBULL,
  LOGISTIC,
  LOG_LOGISTIC;

  /** The share of all the effort that is spent after the given share of the iterations. */
  double share(double elapsed) {
    return (cumulative(elapsed) - cumulative(0)) / (cumulative(1) - cumulative(0));
  }

  private double cumulative(double x) {
    return switch (this) {
      case NONE, CONSTANT -> x;
      case EXPONENTIAL -> -StrictMath.expm1(-2 * x);
      case RAYLEIGH -> -StrictMath.expm1(-2 * x * x);
      case WEIBULL -> -StrictMath.expm1(-2 * x * Math.sqrt(x));
      case LOGISTIC -> 1 / (1 + StrictMath.exp(4 - 8 * x));
      case LOG_LOGISTIC -> x * x / (x * x + 0.25);
    };
  }
}
