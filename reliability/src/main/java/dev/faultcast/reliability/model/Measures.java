package dev.faultcast.reliability.model;

import org.jspecify.annotations.Nullable;

/**
 * Goodness of fit on the cumulative counts, and the IEEE 982 measures at the present position.
 *
 * @param remaining defects not found yet
 * @param failureRate new defects per unit of testing
 * @param timeToNext testing until one more defect is expected; null if fewer than one remains
 * @param reliability the chance of no new defect in the next {@code mission} units of testing
 */
public record Measures(
    @Nullable Double rSquared,
    double meanSquaredError,
    @Nullable Double remaining,
    double failureRate,
    @Nullable Double timeToNext,
    double mission,
    double reliability) {}
