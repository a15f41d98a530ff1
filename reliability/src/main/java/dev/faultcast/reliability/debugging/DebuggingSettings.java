package dev.faultcast.reliability.debugging;

import dev.faultcast.reliability.secondary.Secondary;

/**
 * What the effort-dependent model cannot learn from counts.
 *
 * @param introducedPerFix γ, the defects that one fix brings in, from 0 to below 1
 * @param introducedFromSecondary takes the share of secondary defects for γ, when there is one
 * @param moreEffort the further effort for which defects are forecast
 */
public record DebuggingSettings(
    double introducedPerFix, boolean introducedFromSecondary, double moreEffort) {

  public static final DebuggingSettings DEFAULT = new DebuggingSettings(0, false, 100);

  public DebuggingSettings {
    if (!(introducedPerFix >= 0 && introducedPerFix < 1)) {
      throw new IllegalArgumentException(
          "introducedPerFix must be at least 0 and below 1, not " + introducedPerFix);
    }
    if (!(moreEffort > 0 && Double.isFinite(moreEffort))) {
      throw new IllegalArgumentException("moreEffort must be a number above 0, not " + moreEffort);
    }
  }

  /** γ. A share of 1 would leave no defects at the start, so the setting stands in for it. */
  double gamma(Secondary secondary) {
    Double share = secondary.share();
    return introducedFromSecondary && share != null && share < 1 ? share : introducedPerFix;
  }
}
