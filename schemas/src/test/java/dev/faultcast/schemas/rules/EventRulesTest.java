package dev.faultcast.schemas.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.faultcast.avro.Acknowledge;
import dev.faultcast.avro.Costs;
import dev.faultcast.avro.Dismiss;
import dev.faultcast.avro.Event;
import dev.faultcast.avro.Failure;
import dev.faultcast.avro.Progress;
import dev.faultcast.avro.Restore;
import dev.faultcast.avro.Rewind;
import dev.faultcast.avro.Run;
import dev.faultcast.avro.RunFailure;
import dev.faultcast.avro.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventRulesTest {
  static Stream<Arguments> invalid() {
    Map<String, Double> threats =
        IntStream.rangeClosed(0, 1000).boxed().collect(Collectors.toMap(i -> "t" + i, i -> 1.0));
    return Stream.of(
        arguments("payload is missing", null),
        arguments("iteration must be from 1 to", new Failure(0L, "d", null, null, null)),
        arguments("iteration must be from 1 to", new Rewind(1_000_000_000_000_001L)),
        arguments("iteration must be from 0 to", new Progress(-1L, null, null, false)),
        arguments("effort must be from 0", new Progress(1L, Double.NaN, null, false)),
        arguments("effort must be from 0", new Progress(1L, -0.5, null, false)),
        arguments("defect must not be empty", new Restore(" ")),
        arguments("defect is longer than 256", new Restore("d".repeat(257))),
        arguments("module holds the control", new Failure(1L, "d", null, "a\nb", null)),
        arguments("severity holds the control", new Failure(1L, "d", "\uD83D", null, null)),
        arguments("summary is longer", new Failure(1L, "d", null, null, "s".repeat(2001))),
        arguments("duplicateOf must not be empty", new Dismiss("d", "")),
        arguments("duplicateOf names the defect itself", new Dismiss("d", "d")),
        arguments("suite holds the control", new Acknowledge("\t")),
        arguments("failures[1].offset must be from 1 to the run's 5", run(at(5, "d"), at(6, "d"))),
        arguments("failures[0].offset must be from 1", run(at(0, "d"))),
        arguments("failures[0].defect must not be empty", run(at(1, ""))),
        arguments(
            "failures has more than 100000",
            run(Collections.nCopies(100_001, at(1, "d")).toArray(RunFailure[]::new))),
        arguments("series cannot be \"..\"", Settings.newBuilder().setSeries("..").build()),
        arguments("plan.threats has more than 1000", plan(threats)),
        arguments("a name in plan.threats must not be empty", plan(Map.of("", 1.0))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("invalid")
  void namesTheFieldAtFault(String message, Object payload) {
    assertThatThrownBy(() -> EventRules.check(new Event("r42", payload)))
        .isInstanceOf(InvalidRecordException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void allowsEveryValueAtItsLimit() {
    Stream.of(
            new Failure(1_000_000_000_000_000L, "🐞".repeat(128), "", null, "\n".repeat(2000)),
            new Progress(0L, 0.0, null, false),
            new Run("empty", 0L, List.of(), null, null),
            run(at(1, "d"), at(5, "d")))
        .map(payload -> new Event("release 4/2", payload))
        .forEach(event -> assertThat(EventRules.check(event)).isSameAs(event));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", ".", "..", "a\u0000b"})
  void refusesACampaignThatNoUrlOrKeyCanName(String campaign) {
    assertThatThrownBy(() -> EventRules.checkCampaign(campaign))
        .isInstanceOf(InvalidRecordException.class)
        .hasMessageStartingWith("campaign ");
  }

  private static RunFailure at(long offset, String defect) {
    return new RunFailure(offset, defect, null, null, null);
  }

  private static Run run(RunFailure... failures) {
    return new Run("ci", 5L, List.of(failures), null, null);
  }

  private static Settings plan(Map<String, Double> threats) {
    return Settings.newBuilder().setPlan(Costs.newBuilder().setThreats(threats).build()).build();
  }
}
