package dev.faultcast.reliability.growth;

import dev.faultcast.reliability.model.ModelReport;
import dev.faultcast.reliability.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Places by AIC and BIC. */
final class Ranking {
  private Ranking() {}

  static List<ModelReport> rank(List<ModelReport> reports) {
    List<ModelReport> ranked = new ArrayList<>();
    for (int i = 0; i < reports.size(); i++) {
      ModelReport report = reports.get(i);
      ranked.add(
          new ModelReport(
              report.name(),
              report.status(),
              report.likelihood(),
              report.logLikelihood(),
              report.aic(),
              report.bic(),
              place(reports, i, ModelReport::aic),
              place(reports, i, ModelReport::bic),
              report.total(),
              report.parameters(),
              report.measures(),
              report.note()));
    }
    return List.copyOf(ranked);
  }

  private static @Nullable Long place(
      List<ModelReport> reports, int index, Function<ModelReport, @Nullable Double> score) {
    ModelReport report = reports.get(index);
    Double own = score.apply(report);
    if (own == null || report.status() != Status.FITTED) {
      return null;
    }
    long place = 1;
    for (int i = 0; i < reports.size(); i++) {
      ModelReport rival = reports.get(i);
      Double other = score.apply(rival);
      if (other != null
          && rival.status() == Status.FITTED
          && rival.likelihood().equals(report.likelihood())) {
        // Scores that differ by rounding alone are a tie, which the order of the list settles.
        double lead = Math.rint(own * 1e5) - Math.rint(other * 1e5);
        place += lead > 0 || (lead == 0 && i < index) ? 1 : 0;
      }
    }
    return place;
  }
}
