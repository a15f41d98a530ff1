package dev.faultcast.reliability.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.faultcast.reliability.history.History;
import dev.faultcast.reliability.model.ModelReport;
import dev.faultcast.reliability.model.Status;

/** What must hold of any fits, whatever the history. */
public final class Soundness {
  private Soundness() {}

  /** A record prints all its components, so this reaches every number in it. */
  public static void assertFinite(Record result) {
    assertThat(result.toString()).doesNotContain("NaN", "Infinity");
  }

  static void check(History history, GrowthFits fits) {
    assertFinite(fits);
    double found = (double) history.found();
    for (ModelReport report : fits.reports()) {
      String name = report.name();
      if (report.status() == Status.FITTED) {
        assertThat(Growth.mean(report, history.end()) / found).as(name).isBetween(0.999, 1.001);
        assertThat(report.measures().reliability()).as(name).isBetween(0.0, 1.0);
      } else {
        assertThat(report.total()).as(name).isNull();
        assertThat(report.parameters()).as(name).isEmpty();
      }
      if (report.total() == null) {
        assertThat(report.note()).as(name).isNotBlank();
      } else {
        assertThat(report.total()).as(name).isBetween(found, 1000 * found);
      }
      if (report.logLikelihood() != null && !history.isExact()) {
        assertThat(report.logLikelihood()).as(name).isNegative();
      }
    }
  }
}
