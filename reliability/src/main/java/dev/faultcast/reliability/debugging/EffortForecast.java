package dev.faultcast.reliability.debugging;

import dev.faultcast.reliability.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The further defects that further effort is expected to find.
 *
 * @param status that of the effort-dependent model; when {@code UNBOUNDED}, the figures assume that
 *     defects keep coming at the average rate so far
 * @param spent the effort spent by the present position
 * @param moreEffort the further effort asked about
 * @param moreDefects the new defects expected from that effort
 * @param function the best effort function, which carries effort forward in time
 * @param until twice the present position
 * @param moreEffortUntil the further effort that the function expects by then
 * @param moreDefectsUntil the new defects expected by then
 * @param note in plain words, what is missing or assumed
 */
public record EffortForecast(
    Status status,
    double spent,
    double moreEffort,
    @Nullable Double moreDefects,
    @Nullable String function,
    double until,
    @Nullable Double moreEffortUntil,
    @Nullable Double moreDefectsUntil,
    @Nullable String note) {}
