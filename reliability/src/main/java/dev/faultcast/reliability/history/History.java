package dev.faultcast.reliability.history;

import java.util.Arrays;

/**
 * When defects were first seen during testing over (0, {@link #end()}].
 *
 * <p>Only the non-empty bins are held, in order. A bin of a grouped history is an interval (from,
 * to]; a bin of an exact history is an instant, with from = to. Immutable.
 */
public final class History {
  private final double[] from;
  private final double[] to;
  private final long[] counts;
  private final int bins;
  private final double end;
  private final double resolution;
  private final long found;

  private History(
      double[] from, double[] to, long[] counts, int bins, double end, double resolution) {
    if (!(end > 0 && Double.isFinite(end))) {
      throw new IllegalArgumentException("the end of observation must be above 0, not " + end);
    }
    this.from = from;
    this.to = to;
    this.counts = counts;
    this.bins = bins;
    this.end = end;
    this.resolution = resolution;
    this.found = Arrays.stream(counts, 0, bins).sum();
  }

  /**
   * Counts in consecutive intervals from 0, empty ones included, observed to the last one's end.
   */
  public static History grouped(double[] ends, long[] counts) {
    if (ends.length == 0 || ends.length != counts.length) {
      throw new IllegalArgumentException("need at least one interval, and one count for each");
    }
    double[] starts = new double[ends.length];
    System.arraycopy(ends, 0, starts, 1, ends.length - 1);
    double widest = 0;
    for (int i = 0; i < ends.length; i++) {
      widest = Math.max(widest, ends[i] - starts[i]);
    }
    return sparse(starts, ends, counts, ends[ends.length - 1], widest);
  }

  /**
   * Counts in ordered intervals, with nothing found in the gaps between them.
   *
   * @param resolution the width of the widest interval, counting the empty ones left out
   */
  public static History sparse(
      double[] from, double[] to, long[] counts, double end, double resolution) {
    if (from.length != to.length || to.length != counts.length || !(resolution > 0)) {
      throw new IllegalArgumentException("need a start, end and count each, and a resolution");
    }
    double[] keptFrom = new double[counts.length];
    double[] keptTo = new double[counts.length];
    long[] kept = new long[counts.length];
    int bins = 0;
    double reached = 0;
    for (int i = 0; i < counts.length; i++) {
      if (!(from[i] >= reached && to[i] > from[i] && to[i] <= end && counts[i] >= 0)) {
        throw new IllegalArgumentException(
            "interval (" + from[i] + ", " + to[i] + "] is out of order or has a negative count");
      }
      reached = to[i];
      if (counts[i] > 0) {
        keptFrom[bins] = from[i];
        keptTo[bins] = to[i];
        kept[bins++] = counts[i];
      }
    }
    return new History(keptFrom, keptTo, kept, bins, end, resolution);
  }

  /** The time of each defect, in any order and each within (0, end]. */
  public static History exact(double[] times, double end) {
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    long[] counts = new long[sorted.length];
    int bins = 0;
    for (int i = 0; i < sorted.length; i++) {
      double time = sorted[i];
      if (!(time > 0 && time <= end)) {
        throw new IllegalArgumentException("time " + time + " is outside (0, " + end + "]");
      }
      if (bins == 0 || sorted[bins - 1] != time) {
        sorted[bins++] = time;
      }
      counts[bins - 1]++;
    }
    return new History(sorted, sorted, counts, bins, end, 0);
  }

  /**
   * The same history as observed until another time: cut short, or extended with nothing found. A
   * cut inside a non-empty interval moves to that interval's end.
   */
  public History until(double time) {
    int kept = binsUntil(time);
    if (kept < bins && from[kept] < time) {
      return new History(from, to, counts, kept + 1, to[kept], resolution);
    }
    return new History(from, to, counts, kept, time, resolution);
  }

  /** The same grouped history, for a cut that has left its widest intervals behind. */
  public History withResolution(double width) {
    if (isExact() || !(width > 0)) {
      throw new IllegalArgumentException("only a grouped history has a resolution, above 0");
    }
    return new History(from, to, counts, bins, end, width);
  }

  /** The same testing with nothing found. */
  public History emptied() {
    return new History(from, to, counts, 0, end, resolution);
  }

  /** Defects in the bins that end by the given time. */
  public long foundBy(double time) {
    return Arrays.stream(counts, 0, binsUntil(time)).sum();
  }

  private int binsUntil(double time) {
    int at = Arrays.binarySearch(to, 0, bins, time);
    return at >= 0 ? at + 1 : -at - 1;
  }

  /** Whether the bins are instants. */
  public boolean isExact() {
    return resolution == 0;
  }

  /** The width of the widest interval, or 0 for exact times. */
  public double resolution() {
    return resolution;
  }

  /** T, the end of observation. */
  public double end() {
    return end;
  }

  /** n, the defects found. */
  public long found() {
    return found;
  }

  /** The number of non-empty bins. */
  public int bins() {
    return bins;
  }

  public double from(int bin) {
    return from[bin];
  }

  public double to(int bin) {
    return to[bin];
  }

  public long count(int bin) {
    return counts[bin];
  }
}
