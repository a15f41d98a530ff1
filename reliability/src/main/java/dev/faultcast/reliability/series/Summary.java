package dev.faultcast.reliability.series;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/**
 * How one quantity varies over the fitted rounds of a series.
 *
 * @param maximum the largest value
 * @param minimum the smallest value
 * @param range maximum less minimum
 * @param median the middle value, or the mean of the middle two
 * @param mean the arithmetic mean
 * @param variance the sample variance, with divisor rounds − 1; null for a single round
 * @param standardDeviation the square root of the variance
 */
public record Summary(
    double maximum,
    double minimum,
    double range,
    double median,
    double mean,
    @Nullable Double variance,
    @Nullable Double standardDeviation) {

  static @Nullable Summary of(double[] values) {
    if (values.length == 0) {
      return null;
    }
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    double variance = sample.getVariance();
    boolean varies = values.length > 1 && Double.isFinite(variance);
    return new Summary(
        sample.getMax(),
        sample.getMin(),
        sample.getMax() - sample.getMin(),
        sample.getPercentile(50),
        sample.getMean(),
        varies ? variance : null,
        varies ? Math.sqrt(variance) : null);
  }
}
