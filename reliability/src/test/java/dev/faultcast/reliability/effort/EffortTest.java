package dev.faultcast.reliability.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.faultcast.reliability.history.EffortPoint;
import dev.faultcast.reliability.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EffortTest {
  /** The weekly CPU hours that Yakovyna, Matselyukh and Nytrebych fit. */
  private static final double[][] PUBLISHED = {
    {
      4, 4.3, 2, 0.6, 2.3, 1.6, 1.8, 14.7, 25.1, 4.5, 9.5, 8.5, 29.5, 22, 39.5, 26, 25, 31.4, 30,
      12.8, 5
    },
    {
      2.45, 2.45, 1.96, 0.98, 1.68, 3.37, 4.21, 3.37, 0.96, 1.92, 2.88, 1.44, 3.26, 3.84, 3.84,
      2.30, 1.76, 1.99, 2.99
    }
  };

  private static Effort weekly(double... hours) {
    List<EffortPoint> points = new ArrayList<>();
    double sum = 0;
    for (double week : hours) {
      sum += week;
      points.add(new EffortPoint(points.size() + 1, sum));
    }
    return Effort.of(points);
  }

  private static EffortFunction named(Effort effort, String name) {
    return effort.functions().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1, constant, 45.6, 16.0, 42.7, 0.1",
    "1, weibull, 7.93, -2.18, 7.63, 0.01",
    "1, logistic, 6.04, -0.483, 6.02, 0.01",
    "1, log-logistic, 8.48, -2.09, 8.22, 0.01",
    "2, constant, 1.27, 0.34, 1.22, 0.01",
    "2, weibull, 0.93, -0.04, 0.93, 0.01",
    "2, logistic, 1.28, 0.10, 1.27, 0.01",
    "2, log-logistic, 0.93, -0.04, 0.93, 0.01"
  })
  void reproducesThePublishedErrors(
      int set, String name, double rmse, double bias, double variation, double tolerance) {
    EffortFunction fit = named(weekly(PUBLISHED[set - 1]), name);

    assertThat(fit.rmse()).isCloseTo(rmse, within(tolerance));
    assertThat(fit.bias()).isCloseTo(bias, within(tolerance));
    assertThat(fit.variation()).isCloseTo(variation, within(tolerance));
    assertThat(fit.rmspe()).isCloseTo(rmse, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "constant, 17.3, 0.1",
    "weibull, 3.52, 0.01",
    "logistic, 2.50, 0.01",
    "log-logistic, 3.55, 0.01"
  })
  void theAuthorsRmspeLeavesTheVariationUnsquared(String name, double theirs, double tolerance) {
    EffortFunction fit = named(weekly(PUBLISHED[0]), name);

    assertThat(Math.sqrt(fit.variation() + fit.bias() * fit.bias()))
        .isCloseTo(theirs, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"1, exponential", "1, rayleigh", "2, exponential"})
  void aFunctionWithNoFiniteOptimumHasNoParameters(int set, String name) {
    EffortFunction fit = named(weekly(PUBLISHED[set - 1]), name);

    assertThat(fit.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(fit.parameters()).isEmpty();
    assertThat(fit.rank()).isNull();
    assertThat(fit.note()).contains("No finite optimum");
  }

  @Test
  void ranksByRmseWithTheUnfittedLast() {
    assertThat(weekly(PUBLISHED[0]).functions())
        .extracting(fit -> fit.name() + " " + fit.rank())
        .containsExactly(
            "logistic 1",
            "weibull 2",
            "log-logistic 3",
            "constant 4",
            "exponential null",
            "rayleigh null");
  }

  static Stream<Arguments> curves() {
    return Stream.of(
        curve("constant", Map.of("w", 0.3), t -> 0.3 * t),
        curve("exponential", Map.of("N", 90.0, "beta", 2e-3), t -> 90 * (1 - Math.exp(-2e-3 * t))),
        curve("rayleigh", Map.of("N", 70.0, "beta", 8e-6), t -> 70 * (1 - Math.exp(-4e-6 * t * t))),
        curve(
            "weibull",
            Map.of("N", 50.0, "beta", 1e-8, "m", 3.0),
            t -> 50 * (1 - Math.exp(-1e-8 * t * t * t))),
        curve(
            "logistic",
            Map.of("N", 40.0, "A", 300.0, "eta", 0.02),
            t -> 40 / (1 + 300 * Math.exp(-0.02 * t))),
        curve(
            "log-logistic",
            Map.of("N", 60.0, "lambda", 150.0, "beta", 0.8),
            t -> 60 / (1 + Math.pow(t / 150, -0.8))));
  }

  private static Arguments curve(String name, Map<String, Double> truth, DoubleUnaryOperator w) {
    return Arguments.of(name, truth, w);
  }

  @ParameterizedTest
  @MethodSource("curves")
  void recoversAKnownCurveFromFewPointsOrVeryMany(
      String name, Map<String, Double> truth, DoubleUnaryOperator curve) {
    for (int count : new int[] {20, 100_000}) {
      List<EffortPoint> points =
          IntStream.rangeClosed(0, count)
              .mapToDouble(i -> 1000.0 * i / count)
              .mapToObj(t -> new EffortPoint(t, curve.applyAsDouble(t)))
              .toList();
      EffortFunction fit = named(Effort.of(points), name);

      assertThat(fit.parameters()).containsOnlyKeys(truth.keySet());
      truth.forEach(
          (k, v) -> assertThat(fit.parameters().get(k)).isCloseTo(v, withinPercentage(0.01)));
      assertThat(fit.at(2000)).isCloseTo(curve.applyAsDouble(2000), withinPercentage(0.01));
    }
  }

  @Test
  void evenEffortIsConstantAndNeverACurveWithAHugeTotal() {
    Effort effort = weekly(8, 8, 8, 8, 8, 8, 8, 8);

    assertThat(effort.best().name()).isEqualTo("constant");
    assertThat(List.of("exponential", "weibull", "log-logistic"))
        .allMatch(name -> named(effort, name).status() == Status.UNBOUNDED);
  }

  @Test
  void tooLittleEffortFitsOnlyWhatItCanFix() {
    assertThat(Effort.of(List.of()).best()).isNull();
    assertThat(weekly(0, 0, 0, 0, 0).best()).isNull();
    assertThat(Effort.of(List.of(new EffortPoint(0, 5))).best()).isNull();
    assertThat(weekly(5).functions())
        .filteredOn(fit -> fit.status() == Status.FITTED)
        .extracting(EffortFunction::parameters)
        .containsExactly(Map.of("w", 5.0));
  }

  @Test
  void raggedEffortGivesFiniteFiguresThatItsParametersReproduce() {
    Random random = new Random(7);
    for (int run = 0; run < 400; run++) {
      double idle = random.nextDouble();
      double[] hours =
          random
              .doubles(1 + random.nextInt(30))
              .map(u -> u < idle ? 0 : Math.exp(3 * random.nextGaussian()))
              .toArray();
      Effort effort = weekly(hours);
      for (EffortFunction fit : effort.functions()) {
        if (fit.status() == Status.FITTED) {
          double squares = 0;
          double spent = 0;
          for (int i = 0; i < hours.length; i++) {
            spent += hours[i];
            squares += Math.pow(fit.at(i + 1) - spent, 2) / hours.length;
          }
          assertThat(fit.rmse()).isCloseTo(Math.sqrt(squares), within(1e-9 * spent));
          assertThat(fit.at(2 * hours.length)).isFinite();
        }
      }
    }
  }

  @Test
  void effortThatFallsOrRepeatsIsHeldAtItsHighest() {
    List<EffortPoint> untidy =
        List.of(
            new EffortPoint(2, 1),
            new EffortPoint(1, 3),
            new EffortPoint(3, 8),
            new EffortPoint(3, 7),
            new EffortPoint(4, 9));

    assertThat(Effort.of(untidy)).isEqualTo(weekly(3, 0, 5, 1));
  }

  @Test
  void effortThatIsNoNumberIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> weekly(3, Double.NaN))
        .withMessageContaining("finite");
  }
}
