package dev.faultcast.reliability.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.faultcast.reliability.forecast.Trend.Direction;
import dev.faultcast.reliability.history.History;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrendTest {
  @Test
  void exactTimesGiveTheTextbookStatistic() {
    // (mean 20 − 50) / (100 √(1 / (12 · 5))), and twice the normal tail beyond it.
    Trend trend = Trend.of(History.exact(new double[] {5, 10, 15, 25, 45}, 100));
    assertThat(trend.laplace()).isCloseTo(-2.32379, within(1e-5));
    assertThat(trend.pValue()).isCloseTo(0.020137, within(1e-6));
    assertThat(trend.direction()).isEqualTo(Direction.FALLING);
  }

  @Test
  void equalIntervalsGiveKanounAndLapriesStatistic() {
    // (Σ (i − 1) x − (k − 1) n / 2) / √((k² − 1) n / 12) = (48 − 30) / √(24 · 15 / 12)
    Trend trend = Trend.of(Counts.of(1, 0, 2, 4, 8));
    assertThat(trend.laplace()).isCloseTo(18 / Math.sqrt(30), within(1e-12));
    assertThat(trend.direction()).isEqualTo(Direction.RISING);
  }

  @Test
  void aConstantRateShowsATrendOneTimeInTwenty() {
    Random random = new Random(1);
    long flagged =
        Stream.generate(() -> History.exact(random.doubles(40, 1e-9, 1).toArray(), 1))
            .limit(4000)
            .filter(history -> Trend.of(history).direction() != Direction.STEADY)
            .count();
    assertThat(flagged / 4000.0).isCloseTo(0.05, within(0.012));
  }

  @Test
  void oneDefectOrOneIntervalShowsNoTrend() {
    Trend unknown = new Trend(Direction.UNKNOWN, null, null);
    assertThat(Trend.of(Counts.of(0, 0, 0))).isEqualTo(unknown);
    assertThat(Trend.of(Counts.of(1, 0, 0))).isEqualTo(unknown);
    assertThat(Trend.of(Counts.of(50))).isEqualTo(unknown);
  }

  @Test
  void theLargestPositionsGiveTheSameStatisticAsSmallOnes() {
    Trend huge = Trend.of(History.exact(new double[] {1e307, 2e307, 1.5e308}, 1.6e308));
    Trend small = Trend.of(History.exact(new double[] {1, 2, 15}, 16));
    assertThat(huge.laplace()).isCloseTo(small.laplace(), within(1e-12));
  }
}
