package dev.faultcast.reliability.risk;

import dev.faultcast.reliability.history.EffortPoint;
import dev.faultcast.reliability.history.History;
import java.util.List;
import java.util.Map;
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

  /**
   * Fits the exponential model to each module and plans its further testing.
   *
   * @param moduleEffort each module's own cumulative effort. If any module has some, effort is the
   *     plan's clock, and a module without it is not planned.
   */
  public static Plan of(
      Costs costs, Map<String, History> modules, Map<String, List<EffortPoint>> moduleEffort) {
    return new Planner(costs, modules, moduleEffort).plan();
  }

  /** The same plan for testing that is counted in another unit, unless its clock is effort. */
  public Plan countedIn(String unit) {
    return clock.equals("effort")
        ? this
        : new Plan(
            unit,
            budget,
            modules,
            unplanned,
            risk,
            riskAfter,
            knownRisk,
            plannedTime,
            plannedGain,
            note);
  }
}
