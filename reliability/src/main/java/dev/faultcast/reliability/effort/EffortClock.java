package dev.faultcast.reliability.effort;

import dev.faultcast.reliability.history.EffortPoint;
import dev.faultcast.reliability.history.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Observed effort as a clock: the effort spent since time 0, in a straight line between points.
 * Effort is 0 at time 0 unless a point there says otherwise.
 */
public final class EffortClock {
  /** The width given to defects that took no effort to find, as a share of all the effort. */
  private static final double SLIVER = 1e-10;

  private final double[] times;
  private final double[] efforts;

  /**
   * A history with effort in place of time.
   *
   * @param history the defects over the effort spent
   * @param covered the time up to which effort is known, and so defects are counted
   * @param intact whether it holds the very counts of the original, so that likelihoods compare
   */
  public record Retimed(History history, double covered, boolean intact) {}

  /** From cumulative points in any order. Effort that falls is held at its highest so far. */
  public EffortClock(List<EffortPoint> points) {
    double[] allTimes = new double[points.size() + 1];
    double[] allEfforts = new double[points.size() + 1];
    int last = 0;
    for (EffortPoint point : settled(points)) {
      last += point.time() > allTimes[last] ? 1 : 0;
      allTimes[last] = point.time();
      allEfforts[last] = point.effort();
    }
    times = Arrays.copyOf(allTimes, last + 1);
    efforts = Arrays.stream(allEfforts, 0, last + 1).map(w -> w - allEfforts[0]).toArray();
  }

  /** One point for each time, in order. Effort that falls is held at its highest so far. */
  static List<EffortPoint> settled(List<EffortPoint> points) {
    List<EffortPoint> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(EffortPoint::time));
    List<EffortPoint> rising = new ArrayList<>(sorted.size());
    double highest = 0;
    for (EffortPoint point : sorted) {
      if (!(point.time() >= 0
          && Double.isFinite(point.time())
          && Double.isFinite(point.effort()))) {
        throw new IllegalArgumentException(
            "effort needs finite numbers and a time from 0, not " + point);
      }
      if (!rising.isEmpty() && rising.get(rising.size() - 1).time() == point.time()) {
        rising.remove(rising.size() - 1);
      }
      highest = Math.max(highest, point.effort());
      rising.add(highest == point.effort() ? point : new EffortPoint(point.time(), highest));
    }
    return rising;
  }

  /** The time of the newest point. */
  public double known() {
    return times[times.length - 1];
  }

  /** The effort spent by a time; it stands still after the newest point. */
  public double at(double time) {
    int index = Arrays.binarySearch(times, Math.min(time, known()));
    if (index >= 0) {
      return efforts[index];
    }
    int next = -index - 1;
    double part = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return efforts[next - 1] + part * (efforts[next] - efforts[next - 1]);
  }

  /**
   * Moves a history onto this clock, or gives null if no effort was spent during it.
   *
   * <p>Nothing is assumed beyond the points: defects before the first share one interval, and those
   * after the last are left out. Defects found while effort stood still count at that effort.
   */
  public @Nullable Retimed retime(History history) {
    double covered = Math.min(history.end(), known());
    int bins = 0;
    while (bins < history.bins() && history.to(bins) <= covered) {
      bins++;
    }
    if (bins < history.bins()) {
      covered = Math.min(covered, history.from(bins));
    }
    double spent = at(covered);
    if (!(spent * SLIVER >= Double.MIN_NORMAL)) {
      return null;
    }
    double[] from = new double[bins];
    double[] to = new double[bins];
    long[] counts = new long[bins];
    int kept = 0;
    double reached = 0;
    double widest = spent * SLIVER;
    boolean intact = !history.isExact() && covered == history.end();
    for (int bin = 0; bin < bins; bin++) {
      boolean early = history.to(bin) <= times[1];
      double start = early ? 0 : at(history.from(bin));
      double end = at(early ? Math.min(times[1], covered) : history.to(bin));
      intact &= end > start && (!early || (history.from(bin) == 0 && history.to(bin) == times[1]));
      end = Math.max(end, spent * SLIVER);
      if (end > reached) {
        from[kept] = Math.max(reached, Math.min(start, end - spent * SLIVER));
        to[kept] = end;
        widest = Math.max(widest, end - from[kept++]);
        reached = end;
      }
      counts[kept - 1] += history.count(bin);
    }
    History moved =
        History.sparse(
            Arrays.copyOf(from, kept),
            Arrays.copyOf(to, kept),
            Arrays.copyOf(counts, kept),
            Math.max(spent, reached),
            widest);
    return new Retimed(moved, covered, intact);
  }
}
