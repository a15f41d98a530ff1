package dev.faultcast.reliability.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class BurrCurveTest {
  private static void assertFollows(BurrCurve curve, DoubleUnaryOperator mean) {
    double now = mean.applyAsDouble(1);
    assertThat(curve.after(3)).isCloseTo(mean.applyAsDouble(3) / now - 1, withinPercentage(1e-8));
    assertThat(curve.shares(4)[1])
        .isCloseTo(
            (mean.applyAsDouble(0.5) - mean.applyAsDouble(0.25)) / now, withinPercentage(1e-8));
  }

  @Test
  void theClassicModelsAreSpecialCases() {
    assertFollows(new BurrCurve(2, 1, Double.POSITIVE_INFINITY), t -> 1 - Math.exp(-2 * t));
    assertFollows(new BurrCurve(2, 1, 0), t -> Math.log(1 + 2 * t));
    assertFollows(new BurrCurve(2, 3, 1), t -> 1 / (1 + Math.pow(2 * t, -3)));
    assertFollows(new BurrCurve(2, 1, 4), t -> 1 - Math.pow(2 / (2 + t), 4));
  }

  @Test
  void theFarTailDoesNotCancelToZero() {
    BurrCurve curve = new BurrCurve(100, 1, Double.POSITIVE_INFINITY);
    assertThat(curve.after(2)).isCloseTo(Math.exp(-100), withinPercentage(1e-8));
    assertThat(curve.rate()).isCloseTo(100 * Math.exp(-100), withinPercentage(0.1));
  }
}
