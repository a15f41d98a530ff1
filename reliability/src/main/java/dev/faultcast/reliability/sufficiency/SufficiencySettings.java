package dev.faultcast.reliability.sufficiency;

/**
 * The settings of the sufficiency criterion and of the limit of s.
 *
 * @param tolerance the most that s may move in a phase and count as settled
 * @param phases for how many phases in a row s must be settled
 * @param limitStart where the integration for the limit of s starts; 0 means the present position
 */
public record SufficiencySettings(double tolerance, long phases, double limitStart) {
  public static final SufficiencySettings DEFAULT = new SufficiencySettings(0.02, 3, 0);

  public SufficiencySettings {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("tolerance must be 0 or more, not " + tolerance);
    }
    if (phases < 1) {
      throw new IllegalArgumentException("phases must be 1 or more, not " + phases);
    }
    if (!(limitStart >= 0 && Double.isFinite(limitStart))) {
      throw new IllegalArgumentException("limitStart must be 0 or more, not " + limitStart);
    }
  }
}
