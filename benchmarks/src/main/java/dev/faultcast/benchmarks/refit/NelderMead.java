package dev.faultcast.benchmarks.refit;

import dev.faultcast.reliability.history.History;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The baseline: each growth model fitted to counts by Commons Math's Nelder-Mead from a cold start.
 *
 * <p>It gets every saving that needs no derivatives. The scale is profiled out, time is rescaled to
 * (0, 1], empty intervals are skipped, and a boundary that two intervals share is evaluated once.
 */
enum NelderMead {
  COMPLEXITY_INDEX(2, p -> gamma(Math.exp(p[1]), Math.exp(p[0]))),
  GOEL_OKUMOTO(1, p -> linear(Math.exp(p[0]), 0, z -> -Math.exp(-z))),
  DELAYED_S_SHAPED(1, p -> linear(Math.exp(p[0]), 0, z -> -(1 + z) * Math.exp(-z))),
  INFLECTION_S_SHAPED(2, p -> linear(Math.exp(p[0]), p[1], NelderMead::logistic)),
  WEIBULL(2, p -> logarithmic(Math.exp(p[0]), p[1], NelderMead::minimum)),
  LOG_LOGISTIC(2, p -> logarithmic(Math.exp(p[0]), p[1], NelderMead::logistic)),
  LOG_NORMAL(2, p -> logarithmic(Math.exp(p[0]), p[1], NelderMead::normal)),
  PARETO(2, p -> pareto(Math.exp(p[0]), Math.exp(p[1]))),
  TRUNCATED_NORMAL(2, p -> linear(Math.exp(p[0]), p[1], NelderMead::normal)),
  TRUNCATED_EXTREME_MAX(2, p -> linear(Math.exp(p[0]), p[1], NelderMead::maximum)),
  TRUNCATED_EXTREME_MIN(2, p -> linear(Math.exp(p[0]), p[1], NelderMead::minimum)),
  LOG_EXTREME_MAX(2, p -> logarithmic(Math.exp(p[0]), p[1], z -> Math.exp(-Math.exp(-z)))),
  MUSA_OKUMOTO(1, p -> linear(Math.exp(p[0]), 0, Math::log1p)),
  POWER_LAW(1, p -> logarithmic(Math.exp(p[0]), 0, Math::exp));

  /** The search stops once a step gains less log-likelihood than this at every vertex. */
  private static final double TOLERANCE = 1e-6;

  private static final int MOST_STEPS = 500;

  /** A model's mean, less any constant and up to any factor, given its shape parameters. */
  private interface Shape {
    DoubleUnaryOperator of(double[] parameters);
  }

  private final int dimensions;

  @SuppressWarnings("ImmutableEnumChecker") // The shapes are pure functions.
  private final Shape shape;

  NelderMead(int dimensions, Shape shape) {
    this.dimensions = dimensions;
    this.shape = shape;
  }

  static NelderMead named(String model) {
    return valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The highest log-likelihood that the search reaches. */
  double fit(History history) {
    double found = (double) history.found();
    double constant = found * (Math.log(found) - 1);
    for (int i = 0; i < history.bins(); i++) {
      constant -= Gamma.logGamma(history.count(i) + 1.0);
    }
    return constant
        + new SimplexOptimizer(new SimpleValueChecker(0, TOLERANCE, MOST_STEPS))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> likelihood(history, shape.of(point))),
                GoalType.MAXIMIZE,
                new InitialGuess(new double[dimensions]),
                new NelderMeadSimplex(dimensions))
            .getValue();
  }

  private static double likelihood(History history, DoubleUnaryOperator mean) {
    double end = history.end();
    double first = mean.applyAsDouble(0);
    double seen = mean.applyAsDouble(1) - first;
    // Where so little of the curve is seen, its differences are rounding, which a search exploits.
    if (!(seen > 1e-7 * Math.abs(first) && seen > 1e-290)) {
      return -Double.MAX_VALUE;
    }
    double sum = 0;
    double reached = 0;
    double high = first;
    for (int i = 0; i < history.bins(); i++) {
      double low = history.from(i) == reached ? high : mean.applyAsDouble(history.from(i) / end);
      reached = history.to(i);
      high = mean.applyAsDouble(reached / end);
      sum += history.count(i) * Math.log((high - low) / seen);
    }
    return Double.isFinite(sum) ? sum : -Double.MAX_VALUE;
  }

  private static DoubleUnaryOperator gamma(double shape, double rate) {
    return u -> Gamma.regularizedGammaP(shape, rate * u);
  }

  private static DoubleUnaryOperator pareto(double rate, double shape) {
    return u -> -Math.exp(-shape * Math.log1p(rate * u));
  }

  /** A distribution of u, with the given slope and intercept. */
  private static DoubleUnaryOperator linear(double slope, double at, DoubleUnaryOperator curve) {
    return u -> curve.applyAsDouble(at + slope * u);
  }

  /** The same of ln u. */
  private static DoubleUnaryOperator logarithmic(
      double slope, double at, DoubleUnaryOperator curve) {
    return u -> curve.applyAsDouble(at + slope * Math.log(u));
  }

  private static double logistic(double z) {
    return -1 / (1 + Math.exp(z));
  }

  private static double normal(double z) {
    return -Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  private static double minimum(double z) {
    return -Math.exp(-Math.exp(z));
  }

  private static double maximum(double z) {
    return Math.expm1(-Math.exp(-z));
  }
}
