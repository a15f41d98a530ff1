package dev.faultcast.reliability.forecast;

import dev.faultcast.reliability.history.History;
import org.apache.commons.numbers.gamma.Erfc;
import org.jspecify.annotations.Nullable;

/**
 * The Laplace trend test: do defects come earlier than they would at a constant rate?
 *
 * <p>u = (mean position − T/2) / √(variance / n), which is standard normal at a constant rate. For
 * exact times the variance is T²/12. A grouped defect stands at its interval's middle, and the
 * variance falls to (T² − Σ width³ / T) / 12: Kanoun and Laprie's form when the widths are equal.
 *
 * @param laplace u; negative when defects are getting rarer
 * @param pValue the two-sided chance of so large a |u| at a constant rate
 */
public record Trend(Direction direction, @Nullable Double laplace, @Nullable Double pValue) {
  private static final double SIGNIFICANCE = 0.05;

  /** Where the rate of new defects is going, at the 5% level. */
  public enum Direction {
    FALLING,
    STEADY,
    RISING,
    /** Fewer than two defects, or a single interval. */
    UNKNOWN
  }

  /** Tests a history. */
  public static Trend of(History history) {
    double end = history.end();
    double offsets = 0;
    double cubes = 0;
    double reached = 0;
    for (int i = 0; i < history.bins(); i++) {
      offsets += history.count(i) * (history.from(i) / end + history.to(i) / end - 1) / 2;
      cubes += Math.pow((history.to(i) - history.from(i)) / end, 3);
      cubes += emptyCubes(history, history.from(i) - reached);
      reached = history.to(i);
    }
    double variance = (1 - cubes - emptyCubes(history, end - reached)) / 12;
    if (history.found() < 2 || variance < 1e-12) {
      return new Trend(Direction.UNKNOWN, null, null);
    }
    double u = offsets / Math.sqrt(variance * history.found());
    double p = Erfc.value(Math.abs(u) / Math.sqrt(2));
    Direction sign = u < 0 ? Direction.FALLING : Direction.RISING;
    return new Trend(p < SIGNIFICANCE ? sign : Direction.STEADY, u, p);
  }

  /**
   * A history does not hold its empty intervals, so a gap counts as intervals of the widest kind.
   */
  private static double emptyCubes(History history, double gap) {
    double width = Math.min(gap, history.resolution()) / history.end();
    return gap / history.end() * width * width;
  }
}
