package dev.faultcast.producer.simulation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated farm tests, and how. {@link #builder()} starts from the defaults.
 *
 * @param campaign the campaign's name
 * @param seed decides every random draw
 * @param defects the defects present at the start
 * @param iterations the tests executed
 * @param progressEvery iterations between progress events
 * @param difficulty the tests that a typical defect takes to show: the median of 1/p, p being its
 *     chance per test
 * @param spread the standard deviation of ln p; 0 makes all defects equally hard to find
 * @param fixDelay iterations from a defect's first sighting to its fix, during which it can show
 *     again
 * @param introducedPerFix the share of fixes that bring in a new defect
 * @param modules the k-th holds 1/k as many defects as the first; empty for no modules
 * @param severities whether failures carry a severity
 * @param effort how effort is spent, and whether progress events carry it
 * @param moduleEffort whether each module also reports its own, equal, share of the effort
 * @param series the series of which the campaign is a round
 */
public record FarmOptions(
    String campaign,
    long seed,
    long defects,
    long iterations,
    long progressEvery,
    double difficulty,
    double spread,
    long fixDelay,
    double introducedPerFix,
    List<String> modules,
    boolean severities,
    EffortCurve effort,
    boolean moduleEffort,
    @Nullable String series) {

  /** A campaign that is long enough to go from CONTINUE to STOP. */
  public static final FarmOptions DEFAULT = builder().build();

  private static final long MOST_DEFECTS = 5_000_000;
  private static final long MOST_ITERATIONS = 1_000_000_000_000_000L;

  public FarmOptions {
    modules = List.copyOf(modules);
    require(!campaign.isBlank(), "campaign", "a name", "blank");
    within("defects", defects, 0, MOST_DEFECTS);
    within("iterations", iterations, 1, MOST_ITERATIONS);
    within("progressEvery", progressEvery, 1, MOST_ITERATIONS);
    within("fixDelay", fixDelay, 0, MOST_ITERATIONS);
    require(difficulty >= 1 && Double.isFinite(difficulty), "difficulty", "at least 1", difficulty);
    require(spread >= 0 && spread <= 10, "spread", "from 0 to 10", spread);
    require(
        introducedPerFix >= 0 && introducedPerFix < 1,
        "introducedPerFix",
        "at least 0 and below 1",
        introducedPerFix);
    boolean distinct = Set.copyOf(modules).size() == modules.size();
    require(
        distinct && modules.stream().noneMatch(String::isBlank),
        "modules",
        "distinct names",
        modules);
    require(series == null || !series.isBlank(), "series", "a name", "blank");
    if (moduleEffort && (effort == EffortCurve.NONE || modules.isEmpty())) {
      throw new IllegalArgumentException("moduleEffort needs an effort curve and modules");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  private static void within(String field, long value, long least, long most) {
    require(value >= least && value <= most, field, "from " + least + " to " + most, value);
  }

  private static void require(boolean holds, String field, String expected, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(field + " must be " + expected + ", not " + value);
    }
  }

  /** The defaults, with whatever is set in their place. */
  public static final class Builder {
    private String campaign = "simulated";
    private long seed = 1;
    private long defects = 60;
    private long iterations = 3000;
    private long progressEvery = 10;
    private double difficulty = 150;
    private double spread = 0.5;
    private long fixDelay = 40;
    private double introducedPerFix;
    private List<String> modules = List.of("parser", "storage", "network");
    private boolean severities = true;
    private EffortCurve effort = EffortCurve.NONE;
    private boolean moduleEffort;
    private @Nullable String series;

    private Builder() {}

    public Builder campaign(String value) {
      campaign = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder defects(long value) {
      defects = value;
      return this;
    }

    public Builder iterations(long value) {
      iterations = value;
      return this;
    }

    public Builder progressEvery(long value) {
      progressEvery = value;
      return this;
    }

    public Builder difficulty(double value) {
      difficulty = value;
      return this;
    }

    public Builder spread(double value) {
      spread = value;
      return this;
    }

    public Builder fixDelay(long value) {
      fixDelay = value;
      return this;
    }

    public Builder introducedPerFix(double value) {
      introducedPerFix = value;
      return this;
    }

    public Builder modules(List<String> value) {
      modules = value;
      return this;
    }

    public Builder severities(boolean value) {
      severities = value;
      return this;
    }

    public Builder effort(EffortCurve value) {
      effort = value;
      return this;
    }

    public Builder moduleEffort(boolean value) {
      moduleEffort = value;
      return this;
    }

    public Builder series(@Nullable String value) {
      series = value;
      return this;
    }

    public FarmOptions build() {
      return new FarmOptions(
          campaign,
          seed,
          defects,
          iterations,
          progressEvery,
          difficulty,
          spread,
          fixDelay,
          introducedPerFix,
          modules,
          severities,
          effort,
          moduleEffort,
          series);
    }
  }
}
