package dev.faultcast.benchmarks.accuracy;

import dev.faultcast.reliability.forecast.Backtest;
import java.nio.file.Path;

/** Scores the forecast on public histories. */
public final class Accuracy {
  private Accuracy() {}

  /** Takes {@code --data FOLDER}. */
  public static void main(String[] arguments) {
    if (arguments.length != 2 || !arguments[0].equals("--data")) {
      throw new IllegalArgumentException("name the public data with --data FOLDER");
    }
    Histories histories = new Histories(Path.of(arguments[1]));
    System.out.println(
        Backtest.combine(
                histories.cases().stream().map(c -> Backtest.of(c.history(), c.cut())).toList())
            .summary());
  }
}
