package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.analysis.Assessment;
import dev.faultcast.reliability.analysis.Scopes;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.facts.Tally;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.settings.Settings;
import dev.faultcast.reliability.verdict.Decision;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One campaign over its ledger. {@link #record} is cheap and marks results stale; {@link #refit}
 * and {@link #review} catch up later. An instance lives for one piece of work, on one thread.
 */
public final class Campaign {
  /** How much is known of events that wait to be read. */
  public enum Unread {
    /** All that was published before the verdict was first wanted has been read. */
    NONE,
    /** There is no backlog, but nobody has checked for the last moments. */
    UNCHECKED,
    /** Events are waiting. */
    SOME
  }

  private final String name;
  private final Results results;
  private Standing standing;

  public Campaign(String name, Ledger ledger, Outlet outlet) {
    this.name = name;
    this.results = new Results(ledger, outlet);
    this.standing = new Standing(ledger);
  }

  /**
   * Records an input. If it speaks against a published STOP, the verdict is reviewed at once.
   *
   * @param now in milliseconds since 1970
   * @throws RefusedException if the campaign's settings forbid it
   */
  public void record(Input input, long now) {
    if (input instanceof Input.Deleted) {
      results.delete();
      standing = new Standing(standing.ledger);
      return;
    }
    boolean adverse = new Recorder(standing).record(input);
    if (standing.listed && !(input instanceof Input.Rejected)) {
      // To the second, so that most events leave the head as it is.
      standing.lastEventAt = Math.max(standing.lastEventAt, now - now % 1000);
    }
    if (adverse && standing.stop) {
      review(Unread.UNCHECKED);
    }
    standing.save();
  }

  /**
   * Refits what is stale, one step at least.
   *
   * @param goOn asked between steps
   * @return how many phases were refitted
   */
  public long refit(BooleanSupplier goOn) {
    Refitter refitter = new Refitter(name, standing, results);
    long refitted = 0;
    try {
      for (boolean first = true;
          standing.owesRefit() && (first || goOn.getAsBoolean());
          first = false) {
        refitted += refitter.step() ? 1 : 0;
      }
    } finally {
      standing.save();
    }
    return refitted;
  }

  /**
   * Publishes the live verdict if it has changed. A new STOP needs {@link Unread#NONE}.
   *
   * @return whether it must be reviewed again once nothing is unread
   */
  public boolean review(Unread unread) {
    if (!standing.listed) {
      return false;
    }
    VerdictResult now = verdict(unread == Unread.SOME);
    boolean waits = unread == Unread.SOME;
    if (unread == Unread.UNCHECKED && !standing.stop && now.verdict().decision() == Decision.STOP) {
      now = verdict(true);
      waits = true;
    }
    results.verdict(now.verdict(), now.headline());
    standing.stop = now.verdict().decision() == Decision.STOP;
    standing.review = waits || standing.owesRefit();
    standing.save();
    return waits;
  }

  /** The live verdict as of this moment, unpublished and so with revision 0. */
  public VerdictResult verdict(boolean unread) {
    Settings settings = standing.settings;
    long phase = newestPhase();
    PhaseResult stored = standing.ledger.get(Shelves.PHASES, Shelves.key(phase, Scopes.ALL));
    Assessment newest = stored == null ? null : stored.assessment();
    long closedEnd = settings.phases().end(standing.closedPhases());
    long pending =
        new Defects(standing.ledger).foundAfter(settings.intervals().closedBy(closedEnd));
    Map<Hold, String> holds = Holds.ofFacts(standing);
    if (pending > 0) {
      holds.put(Hold.PENDING_DEFECTS, Holds.pending(standing, pending));
    }
    if (unread || standing.stale()) {
      holds.put(Hold.CATCHING_UP, Holds.CATCHING_UP);
    }
    LiveVerdict verdict =
        newest != null
            ? LiveVerdict.of(newest.verdict().decision(), newest.verdict().reason(), holds)
            : LiveVerdict.of(Decision.UNDECIDED, beforeFirstPhase(), holds);
    return new VerdictResult(0, verdict, Headline.of(phase, newest, pending));
  }

  private String beforeFirstPhase() {
    return standing.closedPhases() > 0
        ? Holds.CATCHING_UP
        : "No phase has closed yet. The first closes at iteration "
            + (standing.settings.phase() + standing.settings.grace())
            + ".";
  }

  /** The holds that apply to all the data at once, with what to do about each. */
  public Map<Hold, String> holdsOfFacts() {
    return Holds.ofFacts(standing);
  }

  /** Every fact up to the position, or null while that is 0. Counts are rebuilt first if owed. */
  public @Nullable Tally settledTally() {
    if (standing.recount) {
      refit(() -> false);
    }
    return tally();
  }

  /** The counts as they stand, up to the position; null while that is 0. */
  public @Nullable Tally tally() {
    long position = standing.clock.position();
    return position == 0
        ? null
        : new Tally(standing.ledger, standing.settings.intervals(), position);
  }

  public Head head() {
    return standing.head();
  }

  public Settings settings() {
    return standing.settings;
  }

  /** The last closed phase that has results; 0 if there is none. */
  public long newestPhase() {
    return Math.min(standing.phases, standing.closedPhases());
  }

  public long closedPhases() {
    return standing.closedPhases();
  }

  public long stalePhases() {
    return standing.stalePhases();
  }

  /** Whether the newest phase's results may be out of date. */
  public boolean stale() {
    return standing.stale();
  }

  /** Whether {@link #refit} has anything to do, if only to publish an interval. */
  public boolean owesRefit() {
    return standing.owesRefit();
  }
}
