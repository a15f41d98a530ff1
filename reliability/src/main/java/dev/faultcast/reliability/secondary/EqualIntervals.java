package dev.faultcast.reliability.secondary;

import dev.faultcast.reliability.history.History;
import java.util.Arrays;

/**
 * A history's counts in equal intervals from 0.
 *
 * <p>A grouped history keeps its widest interval as the width, so narrower ones are added together.
 * Past {@link #MOST} intervals, the width grows by the least whole factor that gets back under it.
 * An unfinished last interval is left out, as its low count would read as a falling trend. A bin
 * that straddles a boundary is shared by length. Exact times go into √n intervals.
 */
final class EqualIntervals {
  static final int MOST = 1000;
  static final int FEWEST = 3;

  /** Forgives the rounding in ends such as 0.1, 0.2, 0.3. */
  private static final double SLACK = 1e-9;

  private final double width;
  private final long[] counts;

  EqualIntervals(History history) {
    if (history.isExact()) {
      double root = Math.ceil(Math.sqrt((double) history.found()));
      width = history.end() / Math.min(MOST, Math.max(FEWEST, root));
    } else {
      double own = whole(history.end() / history.resolution());
      width = history.resolution() * Math.max(1, Math.ceil(own / MOST));
    }
    counts = new long[(int) whole(history.end() / width)];
    int bin = 0;
    long passed = 0;
    long before = 0;
    for (int i = 0; i < counts.length; i++) {
      double end = (i + 1) * width;
      while (bin < history.bins() && history.to(bin) <= end * (1 + SLACK)) {
        passed += history.count(bin++);
      }
      long by = passed;
      if (bin < history.bins() && history.from(bin) < end) {
        double part = (end - history.from(bin)) / (history.to(bin) - history.from(bin));
        by += Math.round(part * (double) history.count(bin));
      }
      counts[i] = by - before;
      before = by;
    }
  }

  private static double whole(double ratio) {
    return Math.floor(ratio * (1 + SLACK));
  }

  double width() {
    return width;
  }

  int size() {
    return counts.length;
  }

  long count(int index) {
    return counts[index];
  }

  long sum() {
    return Arrays.stream(counts).sum();
  }

  long nonEmpty() {
    return Arrays.stream(counts).filter(count -> count > 0).count();
  }

  /** The counts' standard deviation, with Bessel's correction up to 30 intervals. */
  double deviation() {
    double mean = (double) sum() / counts.length;
    double squares = 0;
    for (long count : counts) {
      double gap = (double) count - mean;
      squares += gap * gap;
    }
    return Math.sqrt(squares / (counts.length <= 30 ? counts.length - 1 : counts.length));
  }
}
