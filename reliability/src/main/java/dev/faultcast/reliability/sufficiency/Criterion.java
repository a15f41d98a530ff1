package dev.faultcast.reliability.sufficiency;

import org.jspecify.annotations.Nullable;

/**
 * The sufficiency criterion of Yakovyna, Fedasyuk, Chabanyuk and others: ds/dt → 0. It says that
 * the estimate has settled, not that few defects remain.
 *
 * @param s the complexity index; null unless fitted
 * @param change s less the previous phase's s; null unless both were fitted
 * @param slope that change per unit of testing
 * @param settledPhases for how many phases in a row s has stayed within the tolerance
 * @param met whether that is as many as the settings ask for
 * @param sizeClass the product's size by s: small, medium, large or very large
 * @param restricted the authors' own fit, with s ≥ 0
 * @param limit where s is heading
 */
public record Criterion(
    @Nullable Double s,
    @Nullable Double change,
    @Nullable Double slope,
    long settledPhases,
    boolean met,
    @Nullable String sizeClass,
    RestrictedFit restricted,
    IndexLimit limit) {

  /** The authors call these bounds tentative. */
  static String sizeClassOf(double s) {
    return s < 0.7 ? "small" : s < 1.5 ? "medium" : s < 2.2 ? "large" : "very large";
  }
}
