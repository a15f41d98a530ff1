package dev.faultcast.reliability.facts;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a defect from its failures. Merging is commutative, associative and idempotent,
 * which is why failures may come in any order and any number of times. Empty text means unknown.
 *
 * @param severity the highest seen, in lower case
 * @param module that of the earliest sighting
 * @param summary that of the earliest sighting
 */
public record Sightings(long first, long last, String severity, String module, String summary) {
  private static final List<String> USUAL =
      List.of("blocker", "critical", "major", "minor", "trivial");

  private static final Comparator<String> BY_NAME =
      Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder());

  /** Highest first: the usual severities, then a team's own by name, as in p0, p1, p2. */
  public static final Comparator<String> BY_SEVERITY =
      Comparator.<String>comparingInt(
              name -> USUAL.contains(name) ? USUAL.indexOf(name) : USUAL.size())
          .thenComparing(BY_NAME);

  private static final Comparator<Sightings> EARLIEST =
      Comparator.comparingLong(Sightings::first)
          .thenComparing(Sightings::module, BY_NAME)
          .thenComparing(Sightings::summary, BY_NAME);

  /** One failure. */
  public static Sightings at(
      long iteration,
      @Nullable String severity,
      @Nullable String module,
      @Nullable String summary) {
    return new Sightings(
        iteration,
        iteration,
        severity == null ? "" : severityName(severity),
        module == null ? "" : module.strip(),
        summary == null ? "" : summary);
  }

  /** The one spelling of a severity. */
  public static String severityName(String severity) {
    return severity.strip().toLowerCase(Locale.ROOT);
  }

  Sightings merge(Sightings other) {
    Sightings earliest = EARLIEST.compare(this, other) <= 0 ? this : other;
    return new Sightings(
        earliest.first,
        Math.max(last, other.last),
        BY_SEVERITY.compare(severity, other.severity) <= 0 ? severity : other.severity,
        earliest.module,
        earliest.summary);
  }

  /** The same defect seen between other iterations. */
  public Sightings movedTo(long newFirst, long newLast) {
    return new Sightings(newFirst, newLast, severity, module, summary);
  }
}
