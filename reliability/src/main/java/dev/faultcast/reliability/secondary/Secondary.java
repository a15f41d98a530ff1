package dev.faultcast.reliability.secondary;

import dev.faultcast.reliability.model.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Defects that fixes may have brought in, by the heuristic of Rudenko, Odarushchenko and others.
 *
 * @param status {@code NOT_APPLICABLE} unless the counts fall by more than their deviation
 * @param total the defects labelled secondary
 * @param share the total over the defects found
 * @param a the scale of the trend a e^(−bt), in defects per interval, t being an interval's end
 * @param b the trend's decay per unit of testing
 * @param sigma the standard deviation of the counts
 * @param width the width of the equal intervals
 * @param intervalCount how many equal intervals there are
 * @param intervals those with a secondary count above 0, in order
 * @param note says that this is a heuristic, and why there is no answer when there is none
 */
public record Secondary(
    Status status,
    @Nullable Long total,
    @Nullable Double share,
    @Nullable Double a,
    @Nullable Double b,
    @Nullable Double sigma,
    double width,
    long intervalCount,
    List<SecondaryInterval> intervals,
    String note) {

  public Secondary {
    intervals = List.copyOf(intervals);
  }
}
