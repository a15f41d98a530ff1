package dev.faultcast.reliability.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.faultcast.reliability.model.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesStatisticsTest {
  private static final Round UNFITTED = new Round("x", 50, Status.UNBOUNDED, null, null, 0.9, null);

  private static Round round(String campaign, double total) {
    return new Round(campaign, 1200, Status.FITTED, total + 1, total / 1000, total / 100, total);
  }

  @Test
  void summarisesEachQuantityOverTheFittedRounds() {
    SeriesStatistics series =
        SeriesStatistics.of(
            List.of(round("d", 30), round("a", 44), UNFITTED, round("c", 32), round("b", 38)));

    assertThat(series.total()).isEqualTo(new Summary(44, 30, 14, 35, 36, 120 / 3.0, Math.sqrt(40)));
    assertThat(series.alpha().mean()).isEqualTo(37);
    assertThat(series.beta().median()).isCloseTo(0.035, within(1e-15));
    assertThat(series.s().maximum()).isEqualTo(0.44);
    assertThat(series.fitted()).isEqualTo(4);
    assertThat(series.unfitted()).containsExactly("x");
    assertThat(series.rounds())
        .extracting(Round::campaign)
        .containsExactly("a", "b", "c", "d", "x");
  }

  @Test
  void oneRoundHasNoVariance() {
    assertThat(SeriesStatistics.of(List.of(round("a", 30))).total())
        .isEqualTo(new Summary(30, 30, 0, 30, 30, null, null));
  }

  @Test
  void withoutAFitThereAreNoSummaries() {
    assertThat(SeriesStatistics.of(List.of(UNFITTED)))
        .isEqualTo(
            new SeriesStatistics(List.of(UNFITTED), 0, List.of("x"), null, null, null, null));
  }
}
