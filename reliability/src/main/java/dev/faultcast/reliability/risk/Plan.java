package dev.faultcast.reliability.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much longer to test each module before a release.
 *
 * @param clock the unit of every time, rate and budget: "iterations" or "effort"
 * @param budget the testing there is to share; null when unlimited
 * @param modules every module in the data or in the costs, by name
 * @param unplanned the modules whose risk is unknown
 * @param risk the risk of releasing now; null while any module's risk is unknown
 * @param riskAfter the risk left after the planned testing; null likewise
 * @param knownRisk the risk of the planned modules alone, a lower bound; null if there are none
 * @param plannedTime the testing planned, over the planned modules; null if there are none
 * @param plannedGain the gain from it; null likewise
 * @param note in plain words, what the totals leave out
 */
public record Plan(
    String clock,
    @Nullable Double budget,
    List<ModulePlan> modules,
    List<String> unplanned,
    @Nullable Double risk,
    @Nullable Double riskAfter,
    @Nullable Double knownRisk,
    @Nullable Double plannedTime,
    @Nullable Double plannedGain,
    @Nullable String note) {

  public Plan {
    modules = List.copyOf(modules);
    unplanned = List.copyOf(unplanned);
  }
}
