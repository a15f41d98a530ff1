package dev.faultcast.reliability.risk;

import dev.faultcast.reliability.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One module's part of a release plan. Times are further testing, on the plan's clock. What is
 * unknown is null, never 0.
 *
 * @param module the module's name
 * @param status {@code FITTED} when the module is planned
 * @param found its defects found so far
 * @param remaining m, its defects not found yet
 * @param rate a, the share of the remaining defects found per unit of testing
 * @param riskWeight C, the cost of one of its failures in the field
 * @param risk the expected cost of its field failures if it is released now
 * @param bestTime the testing that gains most, whatever the budget
 * @param gain the risk which that testing removes, less the cost of the testing and the fixes
 * @param plannedTime the testing it gets within the budget; the best time when there is no budget
 * @param budgetShare the planned time over the budget; null without a budget above 0
 * @param plannedGain the gain from the planned time
 * @param riskAfter the risk that is left after the planned time
 * @param note in plain words, why the module is not planned
 */
public record ModulePlan(
    String module,
    Status status,
    long found,
    @Nullable Double remaining,
    @Nullable Double rate,
    @Nullable Double riskWeight,
    @Nullable Double risk,
    @Nullable Double bestTime,
    @Nullable Double gain,
    @Nullable Double plannedTime,
    @Nullable Double budgetShare,
    @Nullable Double plannedGain,
    @Nullable Double riskAfter,
    @Nullable String note) {}
