package dev.faultcast.schemas.topics;

import java.util.List;

/** The names of the public topics under one prefix. */
public record Topics(String prefix) {
  public static final String DEFAULT_PREFIX = "faultcast";

  public Topics {
    if (!prefix.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,99}")) {
      throw new IllegalArgumentException(
          "the topic prefix takes up to 100 letters, digits, dots, dashes and underscores");
    }
  }

  public String events() {
    return prefix + ".events";
  }

  public String deadLetters() {
    return prefix + ".dead-letters";
  }

  public String intervals() {
    return prefix + ".intervals";
  }

  public String forecasts() {
    return prefix + ".forecasts";
  }

  public String criteria() {
    return prefix + ".criteria";
  }

  public String verdicts() {
    return prefix + ".verdicts";
  }

  public String plans() {
    return prefix + ".plans";
  }

  public String series() {
    return prefix + ".series";
  }

  /** The compacted topics, from which a consumer can rebuild every result. */
  public List<String> outputs() {
    return List.of(intervals(), forecasts(), criteria(), verdicts(), plans(), series());
  }
}
