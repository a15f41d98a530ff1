package dev.faultcast.reliability.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The defects found in all by a later position: a median and a 90% interval. Before the first
 * defect there is nothing to extrapolate, so the counts are null and the curve is empty.
 *
 * @param curve the same figures at even steps, from the present position to {@code until}
 */
public record Forecast(
    double until,
    @Nullable Long low,
    @Nullable Long median,
    @Nullable Long high,
    List<Point> curve) {

  public Forecast {
    curve = List.copyOf(curve);
  }

  /** The cumulative count at one position, with its 90% interval. */
  public record Point(double position, long low, long median, long high) {}
}
