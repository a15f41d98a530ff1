package dev.faultcast.reliability.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.faultcast.reliability.forecast.Backtest.Cut;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacktestTest {
  @Test
  void aCutSeesNothingOfWhatFollowed() {
    Cut quiet = Backtest.of(Counts.of(9, 6, 4, 2, 0, 0, 0, 0), 40).cuts().get(0);
    Cut stormy = Backtest.of(Counts.of(9, 6, 4, 2, 0, 90, 0, 400), 40).cuts().get(0);
    assertThat(List.of(stormy.low(), stormy.median(), stormy.high(), stormy.rule()))
        .isEqualTo(List.of(quiet.low(), quiet.median(), quiet.high(), quiet.rule()));
    assertThat(quiet.outcome()).isEqualTo(21);
    assertThat(stormy.outcome()).isEqualTo(511);
    assertThat(stormy.covered()).isFalse();
  }

  @Test
  void theRuleContinuesTheLastHalfsRateTimesSevenTenths() {
    // The last half of (0, 30] holds half of the 6 and all of the 4: 7 in 15 iterations.
    Cut cut = Backtest.of(Counts.of(9, 6, 4, 2, 1, 1), 30).cuts().get(0);
    assertThat(cut.rule()).isCloseTo(19 + 0.7 * 7 / 15 * 30, within(1e-12));
  }

  @Test
  void theSummaryAveragesErrorsAndPenalisesMisses() {
    Cut held = new Cut(1, 50, 2, 80, 90, 120, 100, 70);
    Cut missed = new Cut(1, 50, 2, 60, 70, 90, 100, 105);
    Backtest.Summary summary =
        Backtest.combine(
                List.of(
                    new Backtest(List.of(held, held), null), new Backtest(List.of(missed), null)))
            .summary();
    assertThat(summary)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(
            new Backtest.Summary(3, 0.5 / 3, 0.1, 2 / 3.0, (0.4 + 0.4 + 2.3) / 3, 0.65 / 3, 0.3));
  }

  @Test
  void cutsThatCannotBeScoredAreLeftOut() {
    Backtest backtest =
        Backtest.of(Counts.of(0, 5, 3, 1), -1, 0, 10, 12, 18, 35, 40, 99, Double.NaN);
    assertThat(backtest.cuts()).extracting(Cut::position).containsExactly(20.0);
    assertThat(Backtest.of(Counts.of(0, 0, 0))).isEqualTo(new Backtest(List.of(), null));
  }
}
