package dev.faultcast.reliability.search;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The highest point of a function of one variable. */
public record Peak(double at, double value) {
  private static final double TOLERANCE = 1e-8;

  /**
   * Scans [low, high] in equal steps, so that a lesser peak does not capture the search, then
   * refines the best step by Brent's method. Either end can be the answer.
   */
  public static Peak of(DoubleUnaryOperator function, double low, double high, int steps) {
    double step = (high - low) / steps;
    Peak best = new Peak(low, function.applyAsDouble(low));
    for (int i = 1; i <= steps; i++) {
      double at = i == steps ? high : low + i * step;
      double value = function.applyAsDouble(at);
      if (value > best.value) {
        best = new Peak(at, value);
      }
    }
    SearchInterval around =
        new SearchInterval(Math.max(low, best.at - step), Math.min(high, best.at + step), best.at);
    UnivariatePointValuePair refined =
        new BrentOptimizer(TOLERANCE, TOLERANCE)
            .optimize(
                new UnivariateObjectiveFunction(function::applyAsDouble),
                GoalType.MAXIMIZE,
                around,
                MaxEval.unlimited());
    return refined.getValue() > best.value
        ? new Peak(refined.getPoint(), refined.getValue())
        : best;
  }
}
