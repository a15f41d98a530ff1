package dev.faultcast.reliability.report;

import dev.faultcast.reliability.analysis.Assessment;
import dev.faultcast.reliability.analysis.Assessor;
import dev.faultcast.reliability.analysis.Scopes;
import dev.faultcast.reliability.campaign.Campaign;
import dev.faultcast.reliability.campaign.LiveVerdict;
import dev.faultcast.reliability.campaign.Outlet;
import dev.faultcast.reliability.campaign.PhaseResult;
import dev.faultcast.reliability.campaign.PlanResult;
import dev.faultcast.reliability.campaign.Shelves;
import dev.faultcast.reliability.facts.Tally;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.risk.Plan;
import dev.faultcast.reliability.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one campaign or file.
 *
 * @param unit what testing is counted in, as a plural
 * @param scopes the newest results by scope; empty before there are any
 * @param phases the whole campaign's closed phases, in order
 */
public record Report(
    String campaign,
    String unit,
    Settings settings,
    LiveVerdict verdict,
    Map<String, Assessment> scopes,
    List<Phase> phases,
    @Nullable Plan plan,
    Curves curves) {

  /** A closed phase. */
  public record Phase(long phase, Assessment assessment) {}

  /** The whole campaign's newest results. */
  public @Nullable Assessment newest() {
    return scopes.get(Scopes.ALL);
  }

  /**
   * The report that a ledger's stored results make.
   *
   * @param newestPhases how many of the last phases to list
   */
  public static Report stored(String name, Ledger ledger, LiveVerdict verdict, long newestPhases) {
    Campaign campaign = new Campaign(name, ledger, Outlet.NONE);
    long newest = campaign.newestPhase();
    Map<String, Assessment> scopes = new LinkedHashMap<>();
    ledger.scan(
        Shelves.PHASES,
        Shelf.part(newest),
        Shelf.part(newest + 1),
        (key, result) -> scopes.put(Shelf.parts(key)[1], result.assessment()));
    List<Phase> phases = new ArrayList<>();
    for (long phase = Math.max(0, newest - newestPhases) + 1; phase <= newest; phase++) {
      PhaseResult result = ledger.get(Shelves.PHASES, Shelves.key(phase, Scopes.ALL));
      if (result != null) {
        phases.add(new Phase(phase, result.assessment()));
      }
    }
    PlanResult plan = ledger.get(Shelves.PLAN, Shelf.ONLY);
    Tally tally = campaign.tally();
    return new Report(
        name,
        Assessor.ITERATIONS,
        campaign.settings(),
        verdict,
        scopes,
        phases,
        plan == null ? null : plan.plan(),
        tally == null
            ? Curves.NONE
            : Curves.of(tally.until(campaign.head().clock().position()), scopes.get(Scopes.ALL)));
  }
}
