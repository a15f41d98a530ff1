package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.analysis.Assessor;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.risk.Plan;
import dev.faultcast.reliability.settings.Grid;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Stores results and publishes those that differ from the stored ones, under a higher revision. */
final class Results {
  private final Ledger ledger;
  private final Outlet outlet;

  Results(Ledger ledger, Outlet outlet) {
    this.ledger = ledger;
    this.outlet = outlet;
  }

  /** Makes the wanted intervals, by {@link Shelves#key}, the only ones from first to last. */
  void intervals(long first, long last, SortedMap<String, IntervalResult> wanted) {
    Map<String, IntervalResult> stored =
        ledger.read(Shelves.INTERVALS, Shelf.part(first), Shelf.part(last + 1));
    wanted.forEach(
        (key, fresh) -> {
          IntervalResult old = stored.remove(key);
          if (old == null || !revised(fresh, old.revision()).equals(old)) {
            IntervalResult result = revised(fresh, old == null ? 1 : old.revision() + 1);
            ledger.put(Shelves.INTERVALS, key, result);
            outlet.interval(scope(key), number(key), result);
          }
        });
    stored.keySet().forEach(this::dropInterval);
  }

  private static IntervalResult revised(IntervalResult result, long revision) {
    return new IntervalResult(
        revision, result.from(), result.to(), result.defects(), result.found());
  }

  /** Makes the given scopes the only ones of a phase. */
  void phase(long number, Grid phases, Map<String, Assessor.Assessed> scopes, boolean again) {
    Map<String, PhaseResult> stored =
        again
            ? ledger.read(Shelves.PHASES, Shelf.part(number), Shelf.part(number + 1))
            : new HashMap<>();
    scopes.forEach(
        (scope, fresh) -> {
          String key = Shelves.key(number, scope);
          PhaseResult old = stored.remove(key);
          long from = phases.start(number);
          boolean same =
              old != null && old.from() == from && old.assessment().equals(fresh.assessment());
          long revision = (old == null ? 0 : old.revision()) + (same ? 0 : 1);
          PhaseResult result =
              new PhaseResult(
                  revision, from, phases.end(number), fresh.assessment(), fresh.carry());
          if (!result.equals(old)) {
            ledger.put(Shelves.PHASES, key, result);
          }
          if (!same) {
            outlet.phase(scope, number, result);
          }
        });
    stored.keySet().forEach(this::dropPhase);
  }

  /** Drops the intervals and phases after the given ones. */
  void trim(long interval, long phase) {
    ledger.keys(Shelves.INTERVALS, Shelf.part(interval + 1), null).forEach(this::dropInterval);
    ledger.keys(Shelves.PHASES, Shelf.part(phase + 1), null).forEach(this::dropPhase);
  }

  void plan(long phase, long position, @Nullable Plan plan) {
    PlanResult old = ledger.get(Shelves.PLAN, Shelf.ONLY);
    long revision = old == null ? 0 : old.revision();
    if (plan == null) {
      if (old != null) {
        ledger.remove(Shelves.PLAN, Shelf.ONLY);
        outlet.plan(null);
      }
    } else if (!new PlanResult(revision, phase, position, plan).equals(old)) {
      PlanResult result = new PlanResult(revision + 1, phase, position, plan);
      ledger.put(Shelves.PLAN, Shelf.ONLY, result);
      outlet.plan(result);
    }
  }

  void round(@Nullable Membership membership) {
    Membership old = ledger.get(Shelves.ROUND, Shelf.ONLY);
    if (Objects.equals(old, membership)) {
      return;
    }
    if (old != null && (membership == null || !old.series().equals(membership.series()))) {
      ledger.remove(Shelves.ROUND, Shelf.ONLY);
      outlet.round(old.series(), null);
    }
    if (membership != null) {
      ledger.put(Shelves.ROUND, Shelf.ONLY, membership);
      outlet.round(membership.series(), membership.round());
    }
  }

  void verdict(LiveVerdict verdict, Headline headline) {
    VerdictResult old = ledger.get(Shelves.VERDICT, Shelf.ONLY);
    long revision = old == null ? 0 : old.revision();
    if (!new VerdictResult(revision, verdict, headline).equals(old)) {
      VerdictResult result = new VerdictResult(revision + 1, verdict, headline);
      ledger.put(Shelves.VERDICT, Shelf.ONLY, result);
      outlet.verdict(result);
    }
  }

  /** Withdraws every result and forgets every fact. */
  void delete() {
    if (ledger.get(Shelves.VERDICT, Shelf.ONLY) != null) {
      outlet.verdict(null);
    }
    trim(0, 0);
    plan(0, 0, null);
    round(null);
    for (Shelf<?> shelf : Shelves.ALL) {
      ledger.keys(shelf, "", null).forEach(key -> ledger.remove(shelf, key));
    }
  }

  private void dropInterval(String key) {
    ledger.remove(Shelves.INTERVALS, key);
    outlet.interval(scope(key), number(key), null);
  }

  private void dropPhase(String key) {
    ledger.remove(Shelves.PHASES, key);
    outlet.phase(scope(key), number(key), null);
  }

  private static long number(String key) {
    return Shelf.number(Shelf.parts(key)[0]);
  }

  private static String scope(String key) {
    return Shelf.parts(key)[1];
  }
}
