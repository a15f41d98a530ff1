package dev.faultcast.producer.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.faultcast.avro.Costs;
import dev.faultcast.reliability.history.History;
import dev.faultcast.reliability.risk.ModulePlan;
import dev.faultcast.reliability.risk.Plan;
import dev.faultcast.schemas.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The worked example of docs/methods.md, from the file that is shipped. */
class ExamplePlanTest {
  private static Plan plan(Map<String, History> modules) throws IOException {
    Path file = Path.of(System.getProperty("faultcast.root"), "examples", "plan.json");
    JsonNode json = PlainJson.parse(Files.readAllBytes(file));
    Costs event = PlainJson.read(json, Costs.getClassSchema(), Costs.class, "plan");
    return Plan.of(
        new ObjectMapper()
            .treeToValue(PlainJson.write(event), dev.faultcast.reliability.risk.Costs.class),
        modules,
        Map.of());
  }

  /** Counts that halve with each half-life, which leaves as many as the last one found. */
  private static History leaving(long remaining, double rate) {
    double half = Math.log(2) / rate;
    return History.grouped(
        new double[] {half, 2 * half, 3 * half},
        new long[] {4 * remaining, 2 * remaining, remaining});
  }

  private static void check(Plan plan, ToDoubleFunction<ModulePlan> figure, double... expected) {
    assertThat(plan.modules().stream().mapToDouble(figure).toArray())
        .containsExactly(expected, within(0.05));
  }

  @Test
  void givesTheFiguresThatSciPyComputes() throws IOException {
    Plan plan =
        plan(
            Map.of(
                "network", leaving(25, 0.002),
                "parser", leaving(40, 0.005),
                "storage", leaving(15, 0.01)));

    check(plan, ModulePlan::riskWeight, 120, 900, 3000);
    check(plan, ModulePlan::risk, 1652.01, 31127.93, 44175.80);
    check(plan, ModulePlan::bestTime, 0, 857.598, 538.049);
    check(plan, ModulePlan::gain, 0, 27012.73, 42149.70);
    check(plan, ModulePlan::plannedTime, 0, 593.833, 406.167);
    check(plan, ModulePlan::riskAfter, 1652.01, 1598.30, 760.72);
  }

  @Test
  void namesTheModulesOfTheSimulatedFarm() throws IOException {
    assertThat(plan(Map.of()).unplanned())
        .containsExactlyInAnyOrderElementsOf(FarmOptions.DEFAULT.modules());
  }
}
