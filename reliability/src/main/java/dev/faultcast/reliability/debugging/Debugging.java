package dev.faultcast.reliability.debugging;

import dev.faultcast.reliability.model.ModelReport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The models in which a fix may bring in a defect.
 *
 * @param models effort-dependent (only with effort), kapur-younes, jelinski-moranda and
 *     jelinski-moranda-secondary, without ranks
 * @param effortForecast null without effort
 */
public record Debugging(List<ModelReport> models, @Nullable EffortForecast effortForecast) {

  public Debugging {
    models = List.copyOf(models);
  }
}
