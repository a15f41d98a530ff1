package dev.faultcast.reliability.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 3,    ,   ,    ,    , at most one of",
    "10,   ,    ,   ,    ,    , goal.share must be from 0 to 1",
    "NaN,  ,    ,   ,    ,    , goal.share",
    ",   -1,    ,   ,    ,    , goal.defects",
    ",     ,   0,   ,    ,    , goal.rate",
    ",     ,    , -5,    ,    , goal.horizon",
    ",     ,    ,   ,  90,    , goal.confidence",
    ",     ,    ,   ,    , ' ', goal.severity"
  })
  void aGoalThatMakesNoSenseNamesItsField(
      Double share,
      Long defects,
      Double rate,
      Double horizon,
      Double confidence,
      String severity,
      String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Goal(share, defects, rate, horizon, confidence, severity))
        .withMessageContaining(message);
  }

  @Test
  void aShareIsTakenInDecimalAndRoundedDown() {
    assertThat(new Goal(0.29, null, null, null, null, null).allowed(100)).isEqualTo(29);
    assertThat(Goal.DEFAULT.allowed(39)).isEqualTo(3);
  }
}
