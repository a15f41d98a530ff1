package dev.faultcast.reliability.sufficiency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.faultcast.reliability.model.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefinedTotalTest {
  /** Totals at 300, 400, 500 and so on. */
  private static Refined refine(long found, double... totals) {
    List<PhaseTotal> phases =
        IntStream.range(0, totals.length)
            .mapToObj(i -> new PhaseTotal(300 + 100.0 * i, totals[i]))
            .toList();
    return TotalsRegression.refine(phases, found);
  }

  private static void assertNotApplicable(Refined refined, String reason) {
    assertThat(refined.status()).isEqualTo(Status.NOT_APPLICABLE);
    assertThat(refined.total()).isNull();
    assertThat(refined.note()).contains(reason);
  }

  @Test
  void refinesTheFirstPublishedSeriesAsSciPyDoes() {
    Refined refined = refine(35, 33.4, 33.8, 34.0, 34.4, 34.6, 34.8, 34.8, 35.0, 35.0, 35.1);
    assertThat(refined.total()).isCloseTo(36.40714, within(1e-3));
    assertThat(refined.rSquared()).isCloseTo(0.98828, within(1e-5));
    assertThat(refined.k()).isCloseTo(0.225115, withinPercentage(0.2));
    assertThat(refined.d()).isCloseTo(0.215777, withinPercentage(0.1));
    assertThat(refined.tc()).isZero();
    assertThat(refined.differencePercent()).isCloseTo(3.724, within(0.005));
    // The authors also had earlier phases, which they did not print.
    assertThat(refined.total()).isCloseTo(35.8, withinPercentage(2.5));
  }

  @Test
  void refinesTheSecondPublishedSeriesAsSciPyDoes() {
    Refined refined = refine(25, 24.3, 24.6, 24.8, 24.9, 25.0, 25.0, 25.0, 25.1, 25.1, 25.1);
    assertThat(refined.total()).isCloseTo(25.14897, within(1e-4));
    assertThat(refined.rSquared()).isCloseTo(0.99219, within(1e-5));
    assertThat(refined.total()).isCloseTo(25.7, withinPercentage(2.5));
  }

  @Test
  void recoversACurveThatStartsLate() {
    double[] totals =
        IntStream.range(0, 12)
            .mapToDouble(i -> 80 * -Math.expm1(-Math.pow(0.004 * (300 + 100 * i - 220), 0.8)))
            .toArray();
    Refined refined = refine(60, totals);
    assertThat(refined.total()).isCloseTo(80, withinPercentage(0.001));
    assertThat(refined.k()).isCloseTo(0.004, withinPercentage(0.01));
    assertThat(refined.tc()).isCloseTo(220, withinPercentage(0.01));
    assertThat(refined.d()).isCloseTo(0.8, withinPercentage(0.01));
  }

  @Test
  void isNeverBelowTheDefectsFound() {
    // Left free, the curve would end at the plateau's mean, 30.2.
    assertThat(refine(31, 20, 30, 30, 30, 30, 30, 30, 31).total()).isGreaterThanOrEqualTo(31);
  }

  @Test
  void needsFivePhases() {
    assertNotApplicable(refine(30, 20, 27, 29, 30), "5 fitted phases, and there are 4");
    assertThat(refine(30, 20, 27, 29, 30, 30.3).status()).isEqualTo(Status.FITTED);
  }

  @Test
  void doesNotApplyToTotalsThatFallOrStayLevel() {
    assertNotApplicable(refine(30, 45, 40, 36, 33, 32, 31), "fall");
    assertNotApplicable(refine(30, 31.7, 31.7, 31.7, 31.7, 31.7, 31.7), "stay level");
  }

  @Test
  void doesNotApplyToTotalsThatJumpAbout() {
    assertNotApplicable(refine(30, 40, 31, 45, 30, 44, 32, 46), "less than half");
  }

  @Test
  void doesNotApplyToTotalsThatKeepRising() {
    assertNotApplicable(refine(30, 30, 40, 50, 60, 70, 80), "no sign of levelling off");
  }
}
