package dev.faultcast.reliability.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * All that testing has shown up to one position: the input of every analysis.
 *
 * @param effort cumulative and in order; empty when none was reported
 */
public record Observations(
    History whole,
    Map<String, History> severities,
    Map<String, History> modules,
    List<EffortPoint> effort,
    Map<String, List<EffortPoint>> moduleEffort) {

  /** As they stood at an earlier time. A severity or module with no defect yet is left out. */
  public Observations until(double time, UnaryOperator<History> adjust) {
    Map<String, List<EffortPoint>> efforts = new HashMap<>();
    moduleEffort.forEach((module, points) -> efforts.put(module, until(points, time)));
    efforts.values().removeIf(List::isEmpty);
    return new Observations(
        adjust.apply(whole.until(time)),
        until(severities, time, adjust),
        until(modules, time, adjust),
        until(effort, time),
        efforts);
  }

  private static Map<String, History> until(
      Map<String, History> histories, double time, UnaryOperator<History> adjust) {
    Map<String, History> cut = new HashMap<>();
    histories.forEach(
        (name, history) -> {
          History part = history.until(time);
          if (part.found() > 0) {
            cut.put(name, adjust.apply(part));
          }
        });
    return cut;
  }

  private static List<EffortPoint> until(List<EffortPoint> points, double time) {
    return points.stream().takeWhile(point -> point.time() <= time).toList();
  }
}
