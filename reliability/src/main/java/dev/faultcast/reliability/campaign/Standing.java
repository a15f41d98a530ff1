package dev.faultcast.reliability.campaign;

import static java.util.Objects.requireNonNullElse;

import dev.faultcast.reliability.facts.Clock;
import dev.faultcast.reliability.ledger.Ledger;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.settings.Grid;
import dev.faultcast.reliability.settings.Settings;

/** A campaign's {@link Head} and settings, open for change until they are saved. */
final class Standing {
  final Ledger ledger;
  Settings settings;
  Clock clock;
  long done;
  long phases;
  boolean recount;
  boolean wrapUp;
  boolean review;
  long rejected;
  String rejection;
  boolean listed;
  boolean stop;
  long lastEventAt;
  private Head saved;

  Standing(Ledger ledger) {
    this.ledger = ledger;
    settings = requireNonNullElse(ledger.get(Shelves.SETTINGS, Shelf.ONLY), Settings.DEFAULT);
    saved = requireNonNullElse(ledger.get(Shelves.HEAD, Shelf.ONLY), Head.NEW);
    clock = saved.clock();
    done = saved.done();
    phases = saved.phases();
    recount = saved.recount();
    wrapUp = saved.wrapUp();
    review = saved.review();
    rejected = saved.rejected();
    rejection = saved.rejection();
    listed = saved.listed();
    stop = saved.stop();
    lastEventAt = saved.lastEventAt();
  }

  Head head() {
    return new Head(
        clock,
        done,
        phases,
        recount,
        wrapUp,
        review,
        rejected,
        rejection,
        listed,
        stop,
        lastEventAt);
  }

  void save() {
    Head head = head();
    if (!head.equals(saved)) {
      ledger.put(Shelves.HEAD, Shelf.ONLY, head);
      saved = head;
    }
  }

  long closedPhases() {
    return settings.phases().closedBy(clock.position() - settings.grace());
  }

  /** The last iteration of the last closed interval. */
  long closed() {
    Grid intervals = settings.intervals();
    return intervals.end(intervals.closedBy(clock.position() - settings.grace()));
  }

  long stalePhases() {
    return closedPhases() - settings.phases().closedBy(done);
  }

  /** Whether the newest phase's results may be out of date. */
  boolean stale() {
    return recount || wrapUp || stalePhases() > 0;
  }

  boolean owesRefit() {
    return recount || wrapUp || done < closed();
  }

  /** Marks the results from an iteration on as stale. {@link Long#MAX_VALUE} marks none. */
  void reopen(long iteration) {
    if (iteration <= done) {
      Grid intervals = settings.intervals();
      done = intervals.end(intervals.numberOf(Math.max(1, iteration)) - 1);
    }
  }
}
