package dev.faultcast.reliability.effort;

import java.util.List;

/**
 * How testing effort has been spent, after Yakovyna, Matselyukh and Nytrebych.
 *
 * @param spent the newest cumulative effort
 * @param functions the six effort functions: the fitted ones by RMSE, then the others
 */
public record Effort(double spent, List<EffortFunction> functions) {

  public Effort {
    functions = List.copyOf(functions);
  }
}
