package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.facts.Efforts;
import dev.faultcast.reliability.facts.Runs;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.settings.Settings;
import java.util.List;

/** Everything that a campaign stores. */
public final class Shelves {
  public static final Shelf<Head> HEAD = new Shelf<>('h', Head.class);
  public static final Shelf<Settings> SETTINGS = new Shelf<>('g', Settings.class);
  public static final Shelf<IntervalResult> INTERVALS = new Shelf<>('i', IntervalResult.class);
  public static final Shelf<PhaseResult> PHASES = new Shelf<>('p', PhaseResult.class);
  public static final Shelf<PlanResult> PLAN = new Shelf<>('n', PlanResult.class);
  public static final Shelf<Membership> ROUND = new Shelf<>('o', Membership.class);
  public static final Shelf<VerdictResult> VERDICT = new Shelf<>('v', VerdictResult.class);

  public static final List<Shelf<?>> ALL =
      List.of(
          HEAD,
          SETTINGS,
          INTERVALS,
          PHASES,
          PLAN,
          ROUND,
          VERDICT,
          Defects.DEFECTS,
          Defects.COUNTS,
          Efforts.EFFORTS,
          Runs.PLACES,
          Runs.NEWEST,
          Runs.FAILING);

  private Shelves() {}

  /** The key of an interval's or a phase's result. */
  public static String key(long number, String scope) {
    return Shelf.key(Shelf.part(number), scope);
  }
}
