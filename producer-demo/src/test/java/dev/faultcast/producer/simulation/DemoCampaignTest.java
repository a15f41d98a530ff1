package dev.faultcast.producer.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.forecast.Outlook;
import dev.faultcast.reliability.history.History;
import dev.faultcast.reliability.verdict.Decision;
import dev.faultcast.reliability.verdict.Goal;
import dev.faultcast.reliability.verdict.Verdict;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DemoCampaignTest {
  private static final int PHASE = 50;

  @ParameterizedTest
  @EnumSource(EffortCurve.class)
  void theDefaultCampaignGoesFromContinueToAStopThatIsRight(EffortCurve effort) {
    Farm farm = new Farm(FarmOptions.builder().effort(effort).build());
    History history = farm.history(10);
    List<Decision> decisions =
        IntStream.rangeClosed(1, (int) history.end() / PHASE)
            .mapToObj(phase -> Outlook.of(history.until(phase * PHASE)))
            .map(outlook -> Verdict.judge(outlook, Goal.DEFAULT, "iterations").decision())
            .toList();
    int stop = decisions.indexOf(Decision.STOP);

    assertThat(stop).isBetween(5, decisions.size() - 5);
    assertThat(decisions.subList(stop - 5, stop)).containsOnly(Decision.CONTINUE);
    // A late defect may withdraw a STOP for a while, but the campaign must end on one.
    assertThat(decisions.subList(decisions.size() - 5, decisions.size()))
        .containsOnly(Decision.STOP);
    assertThat(1.1 * history.foundBy((stop + 1) * PHASE)).isGreaterThan(farm.truth().defects());
  }
}
