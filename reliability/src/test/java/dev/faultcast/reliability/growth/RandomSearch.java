package dev.faultcast.reliability.growth;

import dev.faultcast.reliability.history.History;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A blind search of the textbook likelihood, which assumes nothing about its shape. */
final class RandomSearch {
  private static final int DRAWS = 400;
  private static final double REACH = 6;

  private RandomSearch() {}

  /** Draws over the whole range at first, then ever closer to the best point so far. */
  static double best(String model, History history, Random random) {
    double best = Double.NEGATIVE_INFINITY;
    double bestX = 0;
    double bestY = 0;
    for (int i = 0; i < DRAWS; i++) {
      double step = REACH / 2 * Math.min(1, Math.exp(4 - 10.0 * i / DRAWS));
      double x = bestX + step * random.nextGaussian();
      double y = bestY + step * random.nextGaussian();
      if (Math.abs(x) < REACH && Math.abs(y) < REACH) {
        double value = likelihood(model, history, x, y);
        if (value > best) {
          best = value;
          bestX = x;
          bestY = y;
        }
      }
    }
    return best;
  }

  private static double likelihood(String model, History history, double x, double y) {
    double scale = history.end() * Math.exp(x);
    double shape = Math.exp(y / 2);
    Map<String, Double> p = new HashMap<>(Map.of("a", 1.0, "alpha", 1.0, "scale", scale));
    p.putAll(Map.of("beta", 1 / scale, "s", shape - 1, "shape", shape, "location", y * scale));
    p.putAll(Map.of("mu", Math.log(scale), "sigma", shape));
    p.put("b", model.equals("power-law") ? shape : 1 / scale);
    DoubleUnaryOperator curve = Textbook.mean(model, p);
    // The textbook formulas subtract near-equal numbers, and a search would exploit the rounding.
    for (int i = 0; i < history.bins(); i++) {
      if (!(Textbook.slope(curve, history.to(i)) * history.to(i) > 1e-6)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    double factor = history.found() / curve.applyAsDouble(history.end());
    return Textbook.logLikelihood(history, t -> factor * curve.applyAsDouble(t));
  }
}
