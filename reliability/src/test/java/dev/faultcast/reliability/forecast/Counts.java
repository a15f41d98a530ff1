package dev.faultcast.reliability.forecast;

import dev.faultcast.reliability.history.History;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Histories for tests, in intervals of 10 iterations. */
public final class Counts {
  private Counts() {}

  public static History of(long... counts) {
    return History.grouped(
        IntStream.rangeClosed(1, counts.length).mapToDouble(i -> 10 * i).toArray(), counts);
  }

  /** A history that keeps to a mean curve as closely as whole counts can. */
  public static History along(DoubleUnaryOperator mean, int end) {
    return of(
        IntStream.range(0, end / 10)
            .mapToLong(
                i ->
                    Math.round(mean.applyAsDouble(10 * i + 10))
                        - Math.round(mean.applyAsDouble(10 * i)))
            .toArray());
  }

  /** So many defects, each showing after 300 iterations on average. */
  public static History fading(int defects, int end) {
    return along(t -> defects * -Math.expm1(-t / 300), end);
  }
}
