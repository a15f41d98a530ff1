package dev.faultcast.reliability.sufficiency;

import dev.faultcast.reliability.model.Status;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares for y = A (1 − exp(−(k (T − Tc))^d)), by Levenberg and Marquardt's method within
 * bounds. Commons Math's version knows no bounds, and here the answer usually lies on one.
 *
 * <p>A is linear, so it is solved for at every point. The rest is written as (k (T − Tc))^d =
 * exp(level + d ln((T − Tc) / newest T)), in which the parameters are far less entangled.
 */
final class TotalsRegression {
  private static final int LEAST_PHASES = 5;
  private static final double LEAST_R_SQUARED = 0.5;

  /** An A of this many times the largest total is not the end of a curve that is levelling off. */
  private static final double MOST_GROWTH = 2;

  private static final int MOST_STEPS = 100;

  /** The bounds of the level, of d, and of Tc as a share of the first position. */
  private static final double[] LOW = {-5, 0.05, 0};

  private static final double[] HIGH = {200, 10, 0.999};

  private final double[] positions;
  private final double[] totals;
  private final double least;
  private final double most;

  private TotalsRegression(List<PhaseTotal> phases, long found) {
    double end = phases.get(phases.size() - 1).position();
    positions = new double[phases.size()];
    totals = new double[phases.size()];
    double largest = 0;
    for (int i = 0; i < totals.length; i++) {
      positions[i] = phases.get(i).position() / end;
      totals[i] = phases.get(i).total();
      largest = Math.max(largest, totals[i]);
    }
    least = (double) found;
    most = MOST_GROWTH * Math.max(largest, least);
  }

  /** Regresses the totals, which are in order of position. */
  static Refined refine(List<PhaseTotal> phases, long found) {
    if (phases.size() < LEAST_PHASES) {
      return Refined.notApplicable(
          "It takes " + LEAST_PHASES + " fitted phases, and there are " + phases.size() + ".");
    }
    return new TotalsRegression(phases, found).refine(phases.get(phases.size() - 1));
  }

  private Refined refine(PhaseTotal newest) {
    double mean = Arrays.stream(totals).sum() / totals.length;
    double trend = 0;
    double variation = 0;
    for (int i = 0; i < totals.length; i++) {
      trend += (totals[i] - mean) * positions[i];
      variation += (totals[i] - mean) * (totals[i] - mean);
    }
    if (!(trend > 1e-9 * mean)) {
      return Refined.notApplicable("The totals fall or stay level, and the curve only rises.");
    }
    Trial best = descend(start(0));
    Trial late = descend(start(0.9));
    best = late.squares < best.squares ? late : best;
    double rSquared = 1 - best.squares / variation;
    if (!(rSquared >= LEAST_R_SQUARED)) {
      return Refined.notApplicable("The curve explains less than half of how the totals vary.");
    }
    double d = best.point[1];
    double k = Math.exp(best.point[0] / d) / newest.position();
    if (best.total >= most || !Double.isFinite(k)) {
      return Refined.notApplicable("The totals show no sign of levelling off.");
    }
    double tc = best.point[2] * positions[0] * newest.position();
    double difference = 100 * (best.total / newest.total() - 1);
    return new Refined(Status.FITTED, best.total, k, tc, d, rSquared, difference, null);
  }

  /** With A just above the totals and Tc given, ln(−ln(1 − y / A)) is a straight line. */
  private Trial start(double delay) {
    double ceiling = 1.02 * most / MOST_GROWTH;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int i = 0; i < totals.length; i++) {
      double x = Math.log(positions[i] - delay * positions[0]);
      double y = Math.log(-Math.log(1 - totals[i] / ceiling));
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumXy += x * y;
    }
    int n = totals.length;
    double d = clamp(1, (n * sumXy - sumX * sumY) / (n * sumXx - sumX * sumX));
    return new Trial(new double[] {clamp(0, (sumY - d * sumX) / n), d, delay});
  }

  private static double clamp(int parameter, double value) {
    return Math.max(LOW[parameter], Math.min(HIGH[parameter], value));
  }

  private Trial descend(Trial start) {
    Trial here = start;
    double damping = 1e-3;
    for (int i = 0; i < MOST_STEPS && damping < 1e8; i++) {
      Trial next = new Trial(here.next(damping));
      if (next.squares <= here.squares) {
        boolean settled = here.squares - next.squares <= 1e-9 * here.squares;
        here = next;
        damping /= 5;
        if (settled) {
          break;
        }
      } else {
        damping = Math.max(1e-7, damping * 8);
      }
    }
    return here;
  }

  /** One choice of level, d and Tc, with its best A and the normal equations around it. */
  private final class Trial {
    final double[] point;
    final double total;
    final double squares;
    private final double[][] normal = new double[3][3];
    private final double[] pull = new double[3];

    Trial(double[] point) {
      this.point = point;
      int n = totals.length;
      double[] shape = new double[n];
      double[][] slopes = new double[3][n];
      for (int i = 0; i < n; i++) {
        double since = positions[i] - point[2] * positions[0];
        double log = Math.log(since);
        double power = Math.exp(point[0] + point[1] * log);
        double rest = Math.exp(-power);
        shape[i] = 1 - rest;
        slopes[0][i] = rest * power;
        slopes[1][i] = rest * power * log;
        slopes[2][i] = -rest * power * point[1] * positions[0] / since;
      }
      double norm = dot(shape, shape);
      double free = dot(shape, totals) / norm;
      total = Math.max(least, Math.min(most, free));
      double[] errors = new double[n];
      Arrays.setAll(errors, i -> totals[i] - total * shape[i]);
      squares = dot(errors, errors);
      // While A is free it absorbs the part of each slope that lies along the shape.
      double[] along = new double[3];
      for (int j = 0; j < 3; j++) {
        along[j] = total == free ? dot(slopes[j], shape) : 0;
        pull[j] = total * dot(slopes[j], errors);
        for (int k = 0; k <= j; k++) {
          normal[j][k] = total * total * (dot(slopes[j], slopes[k]) - along[j] * along[k] / norm);
          normal[k][j] = normal[j][k];
        }
      }
    }

    /** The damped step. A parameter that would cross a bound stops on it, and the rest adjust. */
    double[] next(double damping) {
      double[] next = point.clone();
      boolean[] held = new boolean[3];
      for (int j = 0; j < 3; j++) {
        boolean blocked = pull[j] < 0 ? point[j] <= LOW[j] : point[j] >= HIGH[j];
        held[j] = blocked || !(normal[j][j] > 0);
      }
      while (true) {
        double[] step = solve(damping, held, next);
        int first = -1;
        double soonest = 1;
        for (int j = 0; j < 3; j++) {
          double wanted = point[j] + step[j];
          if (!held[j]) {
            next[j] = clamp(j, wanted);
            if (next[j] != wanted && (next[j] - point[j]) / step[j] < soonest) {
              soonest = (next[j] - point[j]) / step[j];
              first = j;
            }
          }
        }
        if (first < 0) {
          return next;
        }
        held[first] = true;
      }
    }

    /** Gauss-Jordan elimination, with each held parameter's row saying where it goes. */
    private double[] solve(double damping, boolean[] held, double[] target) {
      double[][] rows = new double[3][];
      for (int j = 0; j < 3; j++) {
        rows[j] = held[j] ? new double[4] : Arrays.copyOf(normal[j], 4);
        rows[j][j] = held[j] ? 1 : normal[j][j] * (1 + damping);
        rows[j][3] = held[j] ? target[j] - point[j] : pull[j];
      }
      for (int j = 0; j < 3; j++) {
        for (int row = 0; row < 3; row++) {
          double factor = row == j ? 0 : rows[row][j] / rows[j][j];
          for (int k = j; k < 4; k++) {
            rows[row][k] -= factor * rows[j][k];
          }
        }
      }
      double[] step = new double[3];
      Arrays.setAll(step, j -> rows[j][3] / rows[j][j]);
      return step;
    }
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
