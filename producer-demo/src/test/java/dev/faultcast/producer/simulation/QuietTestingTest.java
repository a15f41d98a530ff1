package dev.faultcast.producer.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.forecast.Outlook;
import dev.faultcast.reliability.history.History;
import dev.faultcast.reliability.verdict.Decision;
import dev.faultcast.reliability.verdict.Goal;
import dev.faultcast.reliability.verdict.Verdict;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuietTestingTest {
  @Test
  void onceEveryDefectIsFoundAStopStandsThroughAllTheCleanPhasesThatFollow() {
    Farm farm = new Farm(FarmOptions.DEFAULT);
    History history = farm.history(10);
    List<Decision> decisions =
        IntStream.rangeClosed(1, (int) history.end() / 50)
            .mapToObj(phase -> history.until(phase * 50))
            .filter(past -> past.found() == farm.truth().defects())
            .map(past -> Verdict.decide(Outlook.of(past), Goal.DEFAULT))
            .dropWhile(decision -> decision != Decision.STOP)
            .toList();
    assertThat(decisions).hasSizeGreaterThan(30).containsOnly(Decision.STOP);
  }
}
