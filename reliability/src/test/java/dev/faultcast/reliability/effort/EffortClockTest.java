package dev.faultcast.reliability.effort;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.effort.EffortClock.Retimed;
import dev.faultcast.reliability.history.EffortPoint;
import dev.faultcast.reliability.history.History;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EffortClockTest {
  private static final History HISTORY =
      History.grouped(new double[] {10, 20, 30, 40}, new long[] {4, 3, 2, 1});

  private static EffortClock clock(double... timeThenEffort) {
    return new EffortClock(
        IntStream.range(0, timeThenEffort.length / 2)
            .mapToObj(i -> new EffortPoint(timeThenEffort[2 * i], timeThenEffort[2 * i + 1]))
            .toList());
  }

  private static List<String> bins(Retimed retimed) {
    History h = retimed.history();
    return IntStream.range(0, h.bins())
        .mapToObj(i -> String.format(Locale.ROOT, "%.1f-%.1f: %d", h.from(i), h.to(i), h.count(i)))
        .toList();
  }

  @Test
  void interpolatesBetweenPointsAndCountsFromTimeZero() {
    Retimed retimed = clock(0, 100, 10, 101, 25, 107, 50, 112).retime(HISTORY);

    assertThat(bins(retimed))
        .containsExactly("0.0-1.0: 4", "1.0-5.0: 3", "5.0-8.0: 2", "8.0-10.0: 1");
    assertThat(retimed.history().end()).isEqualTo(10);
    assertThat(retimed.intact()).isTrue();
  }

  @Test
  void defectsBeforeALateFirstPointShareOneInterval() {
    Retimed retimed = clock(30, 6, 40, 7).retime(HISTORY);

    assertThat(bins(retimed)).containsExactly("0.0-6.0: 9", "6.0-7.0: 1");
    assertThat(retimed.intact()).isFalse();
  }

  @Test
  void intervalsThatEffortDoesNotCoverAreLeftOut() {
    Retimed retimed = clock(10, 1, 25, 4).retime(HISTORY);

    assertThat(bins(retimed)).containsExactly("0.0-1.0: 4", "1.0-3.0: 3");
    assertThat(retimed.covered()).isEqualTo(20);
    assertThat(retimed.history().end()).isEqualTo(3);
    assertThat(retimed.intact()).isFalse();
  }

  @Test
  void defectsFoundWithoutEffortAreKept() {
    Retimed retimed = clock(10, 0, 20, 2, 30, 2, 40, 5).retime(HISTORY);

    assertThat(bins(retimed)).containsExactly("0.0-0.0: 4", "0.0-2.0: 5", "2.0-5.0: 1");
    assertThat(retimed.intact()).isFalse();
  }

  @Test
  void exactTimesBecomeInstantsOfEffort() {
    Retimed retimed = clock(1, 2, 10, 20).retime(History.exact(new double[] {3, 7, 7}, 10));

    assertThat(bins(retimed)).containsExactly("6.0-6.0: 1", "14.0-14.0: 2");
  }

  @Test
  void noEffortIsNoClock() {
    assertThat(clock(10, 0, 40, 0).retime(HISTORY)).isNull();
    assertThat(clock(0, 3).retime(HISTORY)).isNull();
  }
}
