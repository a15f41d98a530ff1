package dev.faultcast.reliability.forecast;

import dev.faultcast.reliability.history.History;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The predictive distribution of the defects still to come: an average over growth curves, each
 * weighted by how well it explains the recent past. Forecast and verdict are both read off it.
 */
public final class Outlook {
  private static final int STEPS = 20;
  private static final List<DoubleUnaryOperator> CURVES = curves();

  private final History history;
  private final double[] weights = new double[CURVES.size()];
  private final double[] exposures = new double[CURVES.size()];
  private final double dispersion;
  private final double shape;

  private Outlook(History history) {
    this.history = history;
    int bins = (int) Math.max(1, Math.min(16, Math.rint(history.end() / history.resolution())));
    double[] counts = new double[bins];
    for (int i = 0; i < history.bins(); i++) {
      double middle = (history.from(i) + history.to(i)) / 2 / history.end();
      counts[Math.min(bins - 1, (int) (middle * bins))] += history.count(i);
    }
    double rough = 0;
    for (int i = 2; i + 1 < bins; i++) {
      double bend = Math.sqrt(counts[i - 1]) - 2 * Math.sqrt(counts[i]) + Math.sqrt(counts[i + 1]);
      rough += bend * bend / 1.5 / (bins - 3);
    }
    dispersion = Math.max(1, rough);
    double seen = 0;
    double time = 0;
    double[] recency = new double[bins];
    for (int i = 0; i < bins; i++) {
      recency[i] = Math.pow(2, -4 * (1 - (i + 0.5) / bins));
      seen += recency[i] * counts[i];
      time += recency[i] / bins;
    }
    shape = seen / dispersion + 0.5;
    double best = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < weights.length; j++) {
      DoubleUnaryOperator curve = CURVES.get(j);
      for (int i = 0; i < bins; i++) {
        double mass = mass(curve, (double) i / bins, (i + 1.0) / bins) + 1e-300;
        exposures[j] += recency[i] * mass;
        weights[j] += recency[i] * counts[i] * Math.log(mass) / dispersion;
      }
      double growth = mass(curve, 1, 2) * time / exposures[j];
      weights[j] -= seen / dispersion * Math.log(exposures[j]) + Math.log1p(Math.pow(growth, 4));
      best = Math.max(best, weights[j]);
    }
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      weights[j] = Math.exp(weights[j] - best);
      sum += weights[j];
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] /= sum;
    }
  }

  private static List<DoubleUnaryOperator> curves() {
    List<DoubleUnaryOperator> curves = new ArrayList<>();
    for (int i = -8; i <= 6; i++) {
      double rate = Math.exp(i / 2.0);
      curves.add(t -> Math.log1p(rate * t));
      for (double power : new double[] {0.6, 1, 1.6}) {
        curves.add(t -> -Math.exp(-Math.pow(rate * t, power)));
        curves.add(t -> -1 / (1 + Math.pow(rate * t, power)));
      }
    }
    return curves;
  }

  private static double mass(DoubleUnaryOperator curve, double from, double to) {
    return curve.applyAsDouble(to) - curve.applyAsDouble(from);
  }

  /** What a history says of its future. */
  public static Outlook of(History history) {
    return new Outlook(history);
  }

  /** The history this outlook was drawn from. */
  public History history() {
    return history;
  }

  /** The cumulative count at a position from the present on, and the curve that leads there. */
  public Forecast forecast(double until) {
    if (!(until >= history.end() && Double.isFinite(until))) {
      throw new IllegalArgumentException(
          "until must not be before the present position " + history.end() + ", but is " + until);
    }
    if (history.found() == 0) {
      return new Forecast(until, null, null, null, List.of());
    }
    List<Forecast.Point> curve = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      curve.add(point(history.end() + (until - history.end()) * i / STEPS));
    }
    Forecast.Point last = point(until);
    curve.add(last);
    return new Forecast(until, last.low(), last.median(), last.high(), curve);
  }

  Forecast.Point point(double until) {
    long found = history.found();
    return new Forecast.Point(
        until,
        found + furtherDefects(until, 0.05),
        found + furtherDefects(until, 0.5),
        found + furtherDefects(until, 0.95));
  }

  /** The chance that testing on to a position finds at most so many further defects. */
  public double chanceOfAtMost(long defects, double until) {
    double chance = 0;
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 1e-4) {
        double future = mass(CURVES.get(j), 1, until / history.end());
        double p = exposures[j] / (exposures[j] + future);
        chance += weights[j] * RegularizedBeta.value(p, shape, (defects + 1) / dispersion);
      }
    }
    return chance;
  }

  /** The fewest further defects that, with the given chance, are not exceeded by a position. */
  public long furtherDefects(double until, double chance) {
    long low = -1;
    long high = 1;
    while (high < 1L << 50 && chanceOfAtMost(high, until) < chance) {
      low = high;
      high *= 2;
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      if (chanceOfAtMost(middle, until) < chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The chance that new defects now come at less than this rate per unit of testing. */
  public double chanceOfRateBelow(double rate) {
    double chance = 0;
    for (int j = 0; j < weights.length; j++) {
      double now = (mass(CURVES.get(j), 1, 1.001) + 1e-300) / 0.001 / history.end();
      double bound = Math.min(1e300, rate * exposures[j] / now / dispersion);
      chance += weights[j] * RegularizedGamma.P.value(shape, bound);
    }
    return chance;
  }
}
