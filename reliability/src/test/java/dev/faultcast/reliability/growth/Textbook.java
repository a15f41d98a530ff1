package dev.faultcast.reliability.growth;

import dev.faultcast.reliability.history.History;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The models and the likelihood as the literature writes them, sharing no code with the fits. */
final class Textbook {
  private Textbook() {}

  static DoubleUnaryOperator mean(String model, Map<String, Double> p) {
    return switch (model) {
      case "complexity-index" ->
          t ->
              p.get("alpha")
                  * Gamma.gamma(p.get("s") + 1)
                  * Gamma.regularizedGammaP(p.get("s") + 1, p.get("beta") * t);
      case "goel-okumoto" -> t -> p.get("alpha") * (1 - Math.exp(-p.get("beta") * t));
      case "delayed-s-shaped" ->
          t -> p.get("alpha") * (1 - (1 + p.get("beta") * t) * Math.exp(-p.get("beta") * t));
      case "inflection-s-shaped" -> truncated(p, z -> 1 / (1 + Math.exp(z)));
      case "truncated-normal" -> truncated(p, z -> Erf.erfc(z / Math.sqrt(2)) / 2);
      case "truncated-extreme-max" -> truncated(p, z -> -Math.expm1(-Math.exp(-z)));
      case "truncated-extreme-min" -> truncated(p, z -> Math.exp(-Math.exp(z)));
      case "weibull" -> t -> p.get("a") * (1 - Math.exp(-power(p, t)));
      case "log-logistic" -> t -> p.get("a") / (1 + 1 / power(p, t));
      case "log-extreme-max" -> t -> p.get("a") * Math.exp(-1 / power(p, t));
      case "log-normal" ->
          t ->
              p.get("a")
                  / 2
                  * Erf.erfc((p.get("mu") - Math.log(t)) / p.get("sigma") / Math.sqrt(2));
      case "pareto" -> t -> p.get("a") * (1 - Math.pow(1 + t / p.get("scale"), -p.get("shape")));
      case "musa-okumoto" -> t -> p.get("a") * Math.log(1 + p.get("b") * t);
      case "power-law" -> t -> p.get("a") * Math.pow(t, p.get("b"));
      default -> throw new IllegalArgumentException(model);
    };
  }

  private static double power(Map<String, Double> p, double t) {
    return Math.pow(t / p.get("scale"), p.get("shape"));
  }

  private static DoubleUnaryOperator truncated(Map<String, Double> p, DoubleUnaryOperator tail) {
    DoubleUnaryOperator beyond = t -> tail.applyAsDouble((t - p.get("location")) / p.get("scale"));
    return t -> p.get("a") * (1 - beyond.applyAsDouble(t) / beyond.applyAsDouble(0));
  }

  /** Σ [x ln Δμ − ln x!] − μ(T) for counts, Σ ln λ(t) − μ(T) for times. */
  static double logLikelihood(History history, DoubleUnaryOperator mean) {
    double sum = -mean.applyAsDouble(history.end());
    for (int i = 0; i < history.bins(); i++) {
      double x = (double) history.count(i);
      if (history.isExact()) {
        sum += x * Math.log(slope(mean, history.to(i)));
      } else {
        double before = history.from(i) == 0 ? 0 : mean.applyAsDouble(history.from(i));
        sum += x * Math.log(mean.applyAsDouble(history.to(i)) - before) - Gamma.logGamma(x + 1);
      }
    }
    return sum;
  }

  static double slope(DoubleUnaryOperator mean, double t) {
    return (mean.applyAsDouble(t * 1.0001) - mean.applyAsDouble(t * 0.9999)) / (t * 0.0002);
  }
}
