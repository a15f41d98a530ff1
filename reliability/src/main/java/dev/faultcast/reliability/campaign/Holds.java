package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.facts.Clock;
import dev.faultcast.reliability.facts.Defects;
import dev.faultcast.reliability.facts.Runs;
import dev.faultcast.reliability.settings.Settings;
import java.util.EnumMap;
import java.util.Map;

/** Finds the holds in force, each with what to do about it. */
final class Holds {
  static final String CATCHING_UP = "Some events have not been counted yet; ask again in a moment.";

  private Holds() {}

  /** The holds that rest on the facts alone, and so apply to a file as well. */
  static Map<Hold, String> ofFacts(Standing standing) {
    Map<Hold, String> holds = new EnumMap<>(Hold.class);
    if (standing.settings.holdStillFailing()) {
      Runs.StillFailing failing =
          new Runs(standing.ledger).stillFailing(new Defects(standing.ledger).originals());
      if (failing != null) {
        holds.put(Hold.STILL_FAILING, stillFailing(failing));
      }
    }
    if (standing.rejected > 0) {
      holds.put(
          Hold.REJECTED_EVENTS,
          "%s rejected, so a failure may be missing (%s). See the dead letters, send again what counts, then acknowledge."
              .formatted(count(standing.rejected, "event was", "events were"), standing.rejection));
    }
    Clock clock = standing.clock;
    if (clock.jumped() && standing.closedPhases() > 0) {
      holds.put(
          Hold.POSITION_JUMP,
          "One event alone put the position at iteration %s; %s. If that is right, acknowledge; if not, rewind."
              .formatted(
                  clock.claimed(),
                  clock.vouched() == 0
                      ? "no other names any"
                      : "no other goes past " + clock.vouched()));
    }
    return holds;
  }

  static String pending(Standing standing, long defects) {
    Settings settings = standing.settings;
    return "%s come since the last closed phase; test on to iteration %s, when the next one closes."
        .formatted(
            count(defects, "new defect has", "new defects have"),
            settings.phases().end(standing.closedPhases() + 1) + settings.grace());
  }

  private static String stillFailing(Runs.StillFailing failing) {
    return "%s in the newest run of a suite (%s%s%s). Fix and run again, or dismiss; acknowledge a suite that is gone for good."
        .formatted(
            count(failing.defects(), "defect still fails", "defects still fail"),
            failing.defects() > 1 ? "such as " : "",
            failing.defect(),
            failing.suite().isEmpty() ? "" : " in suite " + failing.suite());
  }

  private static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
