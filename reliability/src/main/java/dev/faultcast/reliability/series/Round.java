package dev.faultcast.reliability.series;

import dev.faultcast.reliability.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One campaign of a series, by its newest fit of the complexity-index model.
 *
 * @param campaign the campaign's name
 * @param position the testing that the fit covers
 * @param status the fit's status; only {@code FITTED} rounds enter the statistics
 * @param alpha the model's scale
 * @param beta the model's rate
 * @param s the complexity index
 * @param total defects there are in all
 */
public record Round(
    String campaign,
    long position,
    Status status,
    @Nullable Double alpha,
    @Nullable Double beta,
    @Nullable Double s,
    @Nullable Double total) {}
