package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.facts.Clock;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.facts.Efforts;
import dev.faultcast.reliability.facts.Runs;
import dev.faultcast.reliability.facts.Sightings;
import dev.faultcast.reliability.facts.TestRun;
import dev.faultcast.reliability.ledger.Shelf;
import dev.faultcast.reliability.settings.Settings;
import dev.faultcast.reliability.settings.SettingsChange;
import org.jspecify.annotations.Nullable;

/** Records an input and marks what it makes stale. It fits nothing, so it is cheap. */
final class Recorder {
  private final Standing standing;
  private final Defects defects;

  Recorder(Standing standing) {
    this.standing = standing;
    this.defects = new Defects(standing.ledger);
  }

  /** Returns whether the input could speak against a STOP, as more clean testing cannot. */
  boolean record(Input input) {
    long done = standing.done;
    boolean jumped = standing.clock.jumped();
    boolean adverse = true;
    if (input instanceof Input.Sighted failure) {
      adverse = sighted(failure);
    } else if (input instanceof Input.Progressed progress) {
      progressed(progress);
      adverse = false;
    } else if (input instanceof Input.Ran ran) {
      ran(ran.run());
      adverse = !ran.run().failures().isEmpty();
    } else if (input instanceof Input.Rejected rejected) {
      standing.rejected++;
      standing.rejection = rejected.cause();
    } else {
      command(input);
    }
    if (standing.done > standing.closed()) {
      standing.done = standing.closed();
      standing.wrapUp = true;
    }
    adverse |= standing.done < done || standing.clock.jumped() != jumped;
    standing.review |= standing.listed && (adverse || standing.owesRefit());
    return adverse;
  }

  private void command(Input input) {
    if (input instanceof Input.Dismissed dismissal) {
      list();
      standing.recount |= defects.dismiss(dismissal.defect(), dismissal.duplicateOf());
    } else if (input instanceof Input.Restored restored) {
      standing.recount |= defects.restore(restored.defect());
    } else if (input instanceof Input.Configured configured) {
      configure(configured.change());
    } else if (input instanceof Input.Rewound rewound) {
      rewind(rewound.iteration());
    } else if (input instanceof Input.Acknowledged acknowledged) {
      acknowledge(acknowledged.suite());
    }
  }

  private boolean sighted(Input.Sighted failure) {
    long iteration = failure.seen().first();
    admit(iteration, "iteration");
    standing.clock = standing.clock.named(iteration, failure.defect());
    return sight(failure.defect(), failure.seen());
  }

  private void progressed(Input.Progressed progress) {
    long iteration = progress.iteration();
    admit(iteration, "iteration");
    // No defect has an empty name, so it stands for every progress.
    standing.clock =
        progress.confirmed()
            ? standing.clock.confirmed(iteration)
            : standing.clock.named(iteration, "");
    if (progress.effort() != null) {
      standing.reopen(
          new Efforts(standing.ledger)
              .record(
                  progress.module(), iteration, progress.effort(), standing.settings.intervals()));
    }
  }

  private void ran(TestRun run) {
    if (run.tests() == 0) {
      // A job that ran nothing must not clear what failed in its suite.
      list();
      return;
    }
    Runs runs = new Runs(standing.ledger);
    Runs.Place place = runs.repeated(run);
    if (place == null) {
      place = new Runs.Place(standing.clock.position(), run.tests());
      admit(place.start() + run.tests(), "the run's last iteration");
      standing.clock = standing.clock.ran(run.tests());
    }
    boolean redelivered = runs.take(run, place).redelivered();
    for (TestRun.Failed failure : run.failures()) {
      long offset = Math.min(failure.seen().first(), place.tests());
      long iteration = Math.min(place.start() + offset, standing.clock.position());
      boolean news = sight(failure.defect(), failure.seen().movedTo(iteration, iteration));
      if (news || !redelivered) {
        runs.markFailing(run.suite(), failure.defect());
      }
    }
    standing.review = true;
  }

  /** Returns whether the counts may have changed. */
  private boolean sight(String defect, Sightings seen) {
    Defects.Effect effect =
        defects.sight(defect, seen, standing.recount ? null : standing.settings.intervals());
    if (effect instanceof Defects.Counted counted) {
      standing.reopen(counted.from());
    }
    standing.recount |= effect instanceof Defects.NeedsRecount;
    return !(effect instanceof Defects.Unchanged);
  }

  private void configure(SettingsChange change) {
    Settings before = standing.settings;
    Settings after;
    try {
      after = before.with(change);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(String.valueOf(e.getMessage()));
    }
    list();
    if (after.equals(before)) {
      return;
    }
    standing.settings = after;
    standing.ledger.put(Shelves.SETTINGS, Shelf.ONLY, after);
    standing.wrapUp = true;
    if (!after.samePhasesAs(before)) {
      standing.done = 0;
    }
    if (!after.intervals().equals(before.intervals())) {
      // Counts on the old grid would be read as if they were on the new one.
      recountNow();
    }
  }

  private void rewind(long iteration) {
    if (iteration <= standing.clock.position()) {
      standing.clock = Clock.rewoundTo(iteration);
      defects.rewind(iteration);
      standing.reopen(
          new Efforts(standing.ledger).rewind(iteration, standing.settings.intervals()));
      standing.wrapUp = true;
      recountNow();
    }
  }

  private void acknowledge(@Nullable String suite) {
    if (suite != null) {
      new Runs(standing.ledger).retire(suite);
    } else {
      standing.rejected = 0;
      standing.rejection = "";
      standing.clock = standing.clock.confirmed(standing.clock.position());
    }
  }

  private void recountNow() {
    standing.reopen(defects.recount(standing.settings.intervals()));
    standing.recount = false;
  }

  private void admit(long iteration, String what) {
    long highest = standing.settings.maxIteration();
    if (iteration > highest) {
      throw new RefusedException(RefusedException.aboveCeiling(what, iteration, highest));
    }
    list();
  }

  private void list() {
    standing.review |= !standing.listed;
    standing.listed = true;
  }
}
