package dev.faultcast.reliability.sufficiency;

import dev.faultcast.reliability.growth.Growth;
import dev.faultcast.reliability.growth.GrowthFits;
import dev.faultcast.reliability.history.History;
import dev.faultcast.reliability.model.ModelReport;
import dev.faultcast.reliability.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * The complexity-index fit as its authors define it, with s ≥ 0. It is Goel-Okumoto's where the
 * free optimum is below 0.
 *
 * @param status whether it has an answer
 * @param logLikelihood the maximum, or the supremum when {@code UNBOUNDED}
 * @param alpha the scale α
 * @param beta the rate β
 * @param s the complexity index
 * @param total the defects there are in all
 */
public record RestrictedFit(
    Status status,
    @Nullable Double logLikelihood,
    @Nullable Double alpha,
    @Nullable Double beta,
    @Nullable Double s,
    @Nullable Double total) {

  static RestrictedFit of(History history, GrowthFits fits) {
    ModelReport best = fits.complexityIndex();
    if (fits.hasNegativeIndex()) {
      best =
          fits.reports().stream()
              .filter(report -> report.name().equals("goel-okumoto"))
              .findFirst()
              .orElseGet(() -> Growth.fitGoelOkumoto(history));
    }
    return new RestrictedFit(
        best.status(),
        best.logLikelihood(),
        best.parameters().get("alpha"),
        best.parameters().get("beta"),
        best.parameters().get("s"),
        best.total());
  }
}
