package dev.faultcast.reliability.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.report.Analysis;
import dev.faultcast.reliability.report.Report;
import dev.faultcast.reliability.risk.Costs;
import dev.faultcast.reliability.risk.ModuleCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class FactsPropertyTest {
  private static final List<String> SEVERITIES =
      Arrays.asList(null, "blocker", "Major", "minor", "p1");
  private static final List<String> MODULES = Arrays.asList(null, "ui", "db", "net");

  /** Few names, so that sightings, duplicates and rings of duplicates collide. */
  private static List<Input> facts(Random random) {
    List<Input> facts = new ArrayList<>();
    for (int i = random.nextInt(90); i >= 0; i--) {
      long iteration = 1 + (long) (320 * Math.pow(random.nextDouble(), 2));
      String defect = "d" + random.nextInt(30);
      facts.add(
          switch (random.nextInt(10)) {
            case 0 ->
                new Input.Dismissed(defect, random.nextBoolean() ? null : "d" + random.nextInt(30));
            case 1, 2 ->
                new Input.Progressed(
                    iteration,
                    random.nextBoolean() ? null : 100 * random.nextDouble(),
                    random.nextInt(4) == 0 ? "ui" : "",
                    random.nextInt(9) == 0);
            default ->
                Rig.failure(
                    iteration,
                    defect,
                    SEVERITIES.get(random.nextInt(5)),
                    MODULES.get(random.nextInt(4)));
          });
    }
    return facts;
  }

  private static Input someSettings(Random random) {
    Costs costs =
        new Costs(
            100.0,
            1.0,
            1.0,
            50.0,
            Map.of("ui", new ModuleCosts(500.0, null, null, null)),
            Map.of(),
            Map.of());
    return Rig.settings(
        "widenAfter",
        2 + 2 * random.nextInt(3),
        "maxScopes",
        random.nextInt(3),
        "grace",
        random.nextInt(2) * 15,
        "series",
        "s",
        "plan",
        costs);
  }

  @Property(tries = 60, seed = "2026", shrinking = ShrinkingMode.OFF)
  void anyOrderAndRepetitionOfFactsEndsInTheSameResults(@ForAll long seed) {
    Random random = new Random(seed);
    Input settings = someSettings(random);
    List<Input> facts = facts(random);
    Rig plain = new Rig().send(settings).send(facts.toArray(Input[]::new)).settle();

    List<Input> mixed = new ArrayList<>(facts);
    facts.stream().filter(fact -> random.nextBoolean()).forEach(mixed::add);
    Collections.shuffle(mixed, random);
    Rig disturbed = new Rig().send(settings);
    for (Input fact : mixed) {
      disturbed.send(fact);
      switch (random.nextInt(20)) {
        case 0 -> disturbed.settle();
        case 1, 2 -> disturbed.campaign().refit(() -> false);
        default -> {}
      }
    }
    assertThat(disturbed.settle().results()).isEqualTo(plain.results());

    int published = plain.published;
    assertThat(plain.send(facts.toArray(Input[]::new)).settle().published).isEqualTo(published);
  }

  @Property(tries = 30, seed = "2027", shrinking = ShrinkingMode.OFF)
  void theAnalysisOfAFileHasThePhasesThatTheStreamPublishes(@ForAll long seed) {
    Random random = new Random(seed);
    Rig stream = new Rig().send(someSettings(random), Rig.progress(120));
    Rig file = new Rig().send(someSettings(new Random(seed)), Rig.progress(120));
    for (Input fact : facts(random)) {
      file.send(fact);
      stream.send(fact);
      if (random.nextInt(15) == 0) {
        stream.settle();
      }
    }
    stream.settle();
    assertThat(Analysis.of("c", file.campaign(), null).phases())
        .isNotEmpty()
        .isEqualTo(Report.stored("c", stream.ledger, stream.live(), Long.MAX_VALUE).phases());
  }
}
