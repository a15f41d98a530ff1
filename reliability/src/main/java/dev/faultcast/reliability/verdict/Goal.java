package dev.faultcast.reliability.verdict;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What must hold for a STOP. At most one of share, defects and rate is given; with none, the share
 * is 0.1.
 *
 * @param share further testing finds at most this share of the defects found so far
 * @param defects further testing finds at most this many defects
 * @param rate new defects per unit of testing are below this
 * @param horizon how much further testing to look ahead; by default as much again
 * @param confidence how sure a STOP must be; by default 0.9
 * @param severity the only severity that counts; the caller picks that severity's history
 */
public record Goal(
    @Nullable Double share,
    @Nullable Long defects,
    @Nullable Double rate,
    @Nullable Double horizon,
    @Nullable Double confidence,
    @Nullable String severity) {

  /** With 90% confidence, testing as long again would find at most 10% more defects. */
  public static final Goal DEFAULT = new Goal(null, null, null, null, null, null);

  private static final double DEFAULT_SHARE = 0.1;
  private static final double DEFAULT_CONFIDENCE = 0.9;

  /** Refuses a goal that makes no sense, naming the field. */
  public Goal {
    if (Stream.of(share, defects, rate).filter(Objects::nonNull).count() > 1) {
      throw new IllegalArgumentException(
          "give at most one of goal.share, goal.defects and goal.rate");
    }
    require(share == null || (share >= 0 && share <= 1), "share", "from 0 to 1", share);
    require(defects == null || defects >= 0, "defects", "0 or more", defects);
    require(rate == null || isPositive(rate), "rate", "a number above 0", rate);
    require(horizon == null || isPositive(horizon), "horizon", "a number above 0", horizon);
    require(
        confidence == null || (confidence >= 0.5 && confidence < 1),
        "confidence",
        "at least 0.5 and below 1",
        confidence);
    if (severity != null && severity.isBlank()) {
      throw new IllegalArgumentException("goal.severity must not be blank");
    }
  }

  /** The position up to which the goal looks ahead from the given one. */
  public double until(double position) {
    return Math.min(Double.MAX_VALUE, position + (horizon == null ? position : horizon));
  }

  /** The further defects that a goal on a count tolerates, once so many have been found. */
  long allowed(long found) {
    // In decimal, since 0.29 * 100 is below 29 in binary.
    return defects != null
        ? defects
        : BigDecimal.valueOf(shareOrDefault()).multiply(BigDecimal.valueOf(found)).longValue();
  }

  double shareOrDefault() {
    return share == null ? DEFAULT_SHARE : share;
  }

  double confidenceOrDefault() {
    return confidence == null ? DEFAULT_CONFIDENCE : confidence;
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }

  private static void require(boolean valid, String field, String range, @Nullable Object value) {
    if (!valid) {
      throw new IllegalArgumentException("goal." + field + " must be " + range + ", not " + value);
    }
  }
}
