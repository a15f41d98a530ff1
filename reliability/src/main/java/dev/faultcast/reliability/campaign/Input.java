package dev.faultcast.reliability.campaign;

import dev.faultcast.reliability.facts.Sightings;
import dev.faultcast.reliability.facts.TestRun;
import dev.faultcast.reliability.settings.SettingsChange;
import org.jspecify.annotations.Nullable;

/** Whatever can happen to a campaign: an event, or the news that one of its events was refused. */
public sealed interface Input {
  /** A failure. */
  record Sighted(String defect, Sightings seen) implements Input {}

  /** Progress, with the effort of a module or, if the module is empty, of the campaign. */
  record Progressed(long iteration, @Nullable Double effort, String module, boolean confirmed)
      implements Input {}

  /** A run of a suite. */
  record Ran(TestRun run) implements Input {}

  /** Triage: no defect, or a duplicate. */
  record Dismissed(String defect, @Nullable String duplicateOf) implements Input {}

  /** A dismissal taken back. */
  record Restored(String defect) implements Input {}

  /** New settings. */
  record Configured(SettingsChange change) implements Input {}

  /** The true position, after a mistyped one. */
  record Rewound(long iteration) implements Input {}

  /** Somebody has looked at the holds or, with a suite, has retired that suite. */
  record Acknowledged(@Nullable String suite) implements Input {}

  /** The end of the campaign. */
  record Deleted() implements Input {}

  /** One of the campaign's events has become a dead letter. */
  record Rejected(String cause) implements Input {}
}
