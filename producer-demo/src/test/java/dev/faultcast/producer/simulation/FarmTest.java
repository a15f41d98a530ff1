package dev.faultcast.producer.simulation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.faultcast.avro.Event;
import dev.faultcast.avro.Failure;
import dev.faultcast.avro.Progress;
import dev.faultcast.avro.Settings;
import dev.faultcast.reliability.effort.Effort;
import dev.faultcast.reliability.history.EffortPoint;
import dev.faultcast.reliability.history.History;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FarmTest {
  private static <T> List<T> payloads(FarmOptions.Builder options, Class<T> type) {
    return new Farm(options.build())
        .events()
        .map(Event::getPayload)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  private static Map<String, Long> firstSightings(FarmOptions.Builder options) {
    Map<String, Long> first = new HashMap<>();
    payloads(options, Failure.class)
        .forEach(failure -> first.putIfAbsent(failure.getDefect(), failure.getIteration()));
    return first;
  }

  private static double shareFoundBy(FarmOptions.Builder options, long iteration) {
    Map<String, Long> first = firstSightings(options.defects(10_000));
    return first.values().stream().filter(at -> at <= iteration).count() / 10_000.0;
  }

  @Test
  void theSeedAloneDecidesTheEvents() {
    List<Event> events = new Farm(FarmOptions.DEFAULT).events().toList();

    assertThat(new Farm(FarmOptions.DEFAULT).events().toList()).isEqualTo(events);
    assertThat(new Farm(FarmOptions.builder().seed(2).build()).events().toList())
        .isNotEqualTo(events);
  }

  @Test
  void eventsComeInOrderWithProgressAfterEachStretchAndAtTheEnd() {
    FarmOptions.Builder options = FarmOptions.builder().iterations(305).introducedPerFix(0.5);

    assertThat(payloads(options, Object.class))
        .extracting(p -> p instanceof Failure f ? f.getIteration() : ((Progress) p).getIteration())
        .isSorted();
    assertThat(payloads(options, Progress.class))
        .allMatch(progress -> progress.getEffort() == null)
        .extracting(Progress::getIteration)
        .isEqualTo(LongStream.rangeClosed(1, 31).mapToObj(i -> Math.min(10 * i, 305)).toList());
  }

  @Test
  void aDefectShowsAgainOnlyUntilItIsFixed() {
    FarmOptions.Builder options = FarmOptions.builder().difficulty(1).spread(0).fixDelay(3);

    assertThat(payloads(options.defects(1), Failure.class))
        .extracting(Failure::getIteration)
        .containsExactly(1L, 2L, 3L, 4L);
  }

  @Test
  void waitsAreGeometricUnderEvenTesting() {
    assertThat(shareFoundBy(FarmOptions.builder().difficulty(4).spread(0).fixDelay(0), 2))
        .isCloseTo(1 - 0.75 * 0.75, within(0.015));
  }

  @Test
  void spreadLeavesHardDefectsForLate() {
    // The mean of 1 - (1 - p)^600 over ln p ~ N(-ln 150, 2^2), by numerical integration.
    assertThat(shareFoundBy(FarmOptions.builder().spread(2).fixDelay(0), 600))
        .isCloseTo(0.7963, within(0.015));
  }

  @Test
  void defectsShowInStepWithEffort() {
    FarmOptions.Builder options = FarmOptions.builder().spread(0).effort(EffortCurve.RAYLEIGH);
    double effort = 3000 * Math.expm1(-2 * 0.1 * 0.1) / Math.expm1(-2);

    assertThat(shareFoundBy(options, 300))
        .isCloseTo(1 - Math.pow(1 - 1 / 150.0, effort), within(0.015));
  }

  @Test
  void theTruthMatchesTheEventsAndTheShareOfBadFixes() {
    FarmOptions.Builder options = FarmOptions.builder().defects(6000).introducedPerFix(0.25);
    Farm.Truth truth = new Farm(options.build()).truth();

    assertThat(truth.found()).isEqualTo(firstSightings(options).size());
    assertThat(truth.defects()).isEqualTo(6000 + truth.introduced()).isCloseTo(8000, within(160L));
    assertThat(truth.foundIntroduced()).isCloseTo(truth.introduced(), within(20L));
    assertThat(new Farm(FarmOptions.DEFAULT).truth().defects()).isEqualTo(60);
  }

  @Test
  void theHistoryCountsEachDefectInTheIntervalOfItsFirstFailure() {
    FarmOptions.Builder options = FarmOptions.builder().defects(900).iterations(305);
    History history = new Farm(options.build()).history(10);
    Map<String, Long> first = firstSightings(options);

    assertThat(history.end()).isEqualTo(305);
    for (long end : new long[] {10, 20, 150, 300, 305}) {
      assertThat(history.foundBy(end))
          .isEqualTo(first.values().stream().filter(at -> at <= end).count());
    }
  }

  @Test
  void labelsFollowTheirWeightsAndDoNotMoveTheFailures() {
    FarmOptions.Builder options = FarmOptions.builder().defects(5500).fixDelay(0);
    List<Failure> failures = payloads(options, Failure.class);
    Map<String, Long> modules =
        failures.stream().collect(groupingBy(Failure::getModule, counting()));
    Map<String, Long> labelled = firstSightings(options);
    options.modules(List.of()).severities(false);

    assertThat(modules.get("parser")).isCloseTo(3000, within(120L));
    assertThat(modules.get("network")).isCloseTo(1000, within(100L));
    assertThat(failures.stream().map(Failure::getSeverity).distinct())
        .containsExactlyInAnyOrder("blocker", "critical", "major", "minor", "trivial");
    assertThat(firstSightings(options)).isEqualTo(labelled);
    assertThat(payloads(options, Failure.class))
        .allMatch(failure -> failure.getModule() == null && failure.getSeverity() == null);
  }

  @ParameterizedTest
  @EnumSource(value = EffortCurve.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void reportedEffortFollowsTheFunctionOfItsName(EffortCurve curve) {
    Effort effort =
        Effort.of(
            payloads(FarmOptions.builder().effort(curve), Progress.class).stream()
                .map(progress -> new EffortPoint(progress.getIteration(), progress.getEffort()))
                .toList());
    String name = curve.name().toLowerCase(Locale.ROOT).replace('_', '-');

    assertThat(effort.spent()).isEqualTo(300);
    // The logistic function is above 0 at time 0, and the farm's effort is not.
    assertThat(effort.functions())
        .filteredOn(function -> function.name().equals(name))
        .singleElement()
        .satisfies(fit -> assertThat(fit.rmse()).isLessThan(name.equals("logistic") ? 3 : 1e-3));
  }

  @Test
  void modulesReportTheirOwnEffortWhenAsked() {
    FarmOptions.Builder options =
        FarmOptions.builder().iterations(10).modules(List.of("a", "b")).moduleEffort(true);

    assertThat(payloads(options.effort(EffortCurve.CONSTANT), Progress.class))
        .extracting(progress -> progress.getModule() + " " + progress.getEffort())
        .containsExactly("a 0.5", "b 0.5", "null 1.0");
  }

  @Test
  void aRoundNamesItsSeriesFirst() {
    Event first = new Farm(FarmOptions.builder().series("nightly").build()).iterator().next();

    assertThat(((Settings) first.getPayload()).getSeries()).isEqualTo("nightly");
  }

  @Test
  void anEndlessCampaignCanBeReadFromItsStart() {
    Farm farm = new Farm(FarmOptions.builder().iterations(1_000_000_000_000L).build());

    assertThat(farm.events().limit(50).toList()).hasSize(50);
  }

  @Test
  void aBadOptionIsNamed() {
    Map.of(
            "campaign", FarmOptions.builder().campaign(" "),
            "defects", FarmOptions.builder().defects(-1),
            "iterations", FarmOptions.builder().iterations(0),
            "progressEvery", FarmOptions.builder().progressEvery(0),
            "difficulty", FarmOptions.builder().difficulty(Double.NaN),
            "spread", FarmOptions.builder().spread(-1),
            "introducedPerFix", FarmOptions.builder().introducedPerFix(1),
            "modules", FarmOptions.builder().modules(List.of("a", "a")),
            "moduleEffort", FarmOptions.builder().moduleEffort(true),
            "series", FarmOptions.builder().series(""))
        .forEach(
            (field, options) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(options::build)
                    .withMessageStartingWith(field + " "));
  }
}
