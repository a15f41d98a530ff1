package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.analysis.Assessor;
import dev.faultcast.reliability.analysis.Carry;
import dev.faultcast.reliability.analysis.Scopes;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.facts.Tally;
import dev.faultcast.reliability.history.Observations;
import dev.faultcast.reliability.model.ModelReport;
import dev.faultcast.reliability.model.Status;
import dev.faultcast.reliability.risk.Costs;
import dev.faultcast.reliability.risk.Plan;
import dev.faultcast.reliability.series.Round;
import dev.faultcast.reliability.settings.Grid;
import dev.faultcast.reliability.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Brings stale results up to date, a phase at a step, so that its caller can yield in between. */
final class Refitter {
  /** A phase of more intervals than this publishes only those that hold a defect. */
  private static final long MOST_EMPTY_INTERVALS = 100;

  private final String name;
  private final Standing standing;
  private final Results results;
  private @Nullable Tally tally;

  Refitter(String name, Standing standing, Results results) {
    this.name = name;
    this.standing = standing;
    this.results = results;
  }

  /** Does the next piece of what is owed, and returns whether that was to refit a phase. */
  boolean step() {
    if (standing.recount) {
      standing.reopen(new Defects(standing.ledger).recount(standing.settings.intervals()));
      standing.recount = false;
      return false;
    }
    boolean refitted = standing.done < standing.closed() && advance();
    if (standing.wrapUp && standing.done == standing.closed()) {
      wrapUp();
    }
    return refitted;
  }

  private boolean advance() {
    Grid phases = standing.settings.phases();
    long phase = phases.numberOf(standing.done + 1);
    long end = Math.min(phases.end(phase), standing.closed());
    Observations observations = observations(end);
    boolean whole = end == phases.end(phase);
    // Fitted before anything is written, so that a fit which throws leaves no half of a step.
    Map<String, Assessor.Assessed> scopes = whole ? assess(phase, observations) : Map.of();
    intervals(observations, end);
    if (whole) {
      results.phase(phase, phases, scopes, phase <= standing.phases);
      standing.phases = Math.max(standing.phases, phase);
      standing.wrapUp |= !standing.settings.series().isEmpty() || standing.settings.plan() != null;
    }
    standing.done = end;
    return whole;
  }

  private Map<String, Assessor.Assessed> assess(long phase, Observations observations) {
    Assessor assessor = new Assessor(standing.settings, Assessor.ITERATIONS);
    Map<String, Carry> previous = new HashMap<>();
    for (String scope : assessor.scopes(observations)) {
      PhaseResult result = standing.ledger.get(Shelves.PHASES, Shelves.key(phase - 1, scope));
      if (result != null) {
        previous.put(scope, result.carry());
      }
    }
    return FitException.around(
        () -> assessor.assess(observations, scope -> previous.getOrDefault(scope, Carry.NONE)));
  }

  private void intervals(Observations observations, long end) {
    Settings settings = standing.settings;
    Grid grid = settings.intervals();
    long first = grid.numberOf(standing.done + 1);
    long last = grid.numberOf(end);
    SortedMap<String, IntervalResult> wanted = new TreeMap<>();
    Scopes.every(observations)
        .forEach(
            (scope, history) -> {
              long found = history.found();
              for (int bin = history.bins() - 1;
                  bin >= 0 && history.to(bin) > (double) standing.done;
                  bin--) {
                long number = grid.numberOf((long) history.to(bin));
                wanted.put(
                    Shelves.key(number, scope), interval(grid, number, history.count(bin), found));
                found -= history.count(bin);
              }
            });
    if (settings.phase() / settings.interval() <= MOST_EMPTY_INTERVALS) {
      for (long number = first; number <= last; number++) {
        long found = observations.whole().foundBy((double) grid.end(number));
        wanted.putIfAbsent(Shelves.key(number, Scopes.ALL), interval(grid, number, 0, found));
      }
    }
    results.intervals(first, last, wanted);
  }

  private static IntervalResult interval(Grid grid, long number, long defects, long found) {
    return new IntervalResult(0, grid.start(number), grid.end(number), defects, found);
  }

  private void wrapUp() {
    Settings settings = standing.settings;
    long phase = standing.closedPhases();
    long end = settings.phases().end(phase);
    Costs costs = settings.plan();
    Plan plan = null;
    if (costs != null && phase > 0) {
      Observations observations = observations(end);
      plan =
          FitException.around(
              () -> Plan.of(costs, observations.modules(), observations.moduleEffort()));
    }
    results.trim(settings.intervals().closedBy(standing.done), phase);
    standing.phases = phase;
    results.plan(phase, end, plan);
    results.round(
        settings.series().isEmpty() ? null : new Membership(settings.series(), round(phase)));
    standing.wrapUp = false;
  }

  private Round round(long phase) {
    PhaseResult newest = standing.ledger.get(Shelves.PHASES, Shelves.key(phase, Scopes.ALL));
    if (newest == null) {
      return new Round(name, 0, Status.TOO_FEW_FAILURES, null, null, null, null);
    }
    ModelReport fit = newest.assessment().complexityIndex();
    Map<String, Double> parameters = fit.parameters();
    return new Round(
        name,
        newest.to(),
        fit.status(),
        parameters.get("alpha"),
        parameters.get("beta"),
        parameters.get("s"),
        fit.total());
  }

  private Observations observations(long end) {
    if (tally == null) {
      tally = new Tally(standing.ledger, standing.settings.intervals(), standing.closed());
    }
    return tally.until(end);
  }
}
