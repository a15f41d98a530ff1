package dev.faultcast.reliability;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.faultcast.reliability.history.History;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The public data sets, which are not part of the project. */
public final class PublicData {
  private PublicData() {}

  /** A file of the data folder. Without the folder the test skips, or fails under CI. */
  public static Path path(String name) {
    Path folder = Path.of(System.getProperty("faultcast.data", "absent"));
    if (!Files.isDirectory(folder)) {
      String reason = "no public data at " + folder + "; name its folder with -Dfaultcast.data";
      return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
    }
    return folder.resolve(name);
  }

  /** The cells of a table, less its header. */
  public static List<String[]> rows(Path file) {
    try {
      return Files.readAllLines(file).stream().skip(1).map(l -> l.split("[,\t]", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A failure history by name, observed until the end that the index gives. */
  public static History history(String name) {
    List<String[]> rows = rows(path("failures/" + name + ".csv"));
    double[] times = rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
    if (rows.get(0).length > 1) {
      return History.grouped(times, rows.stream().mapToLong(r -> Long.parseLong(r[1])).toArray());
    }
    String[] entry =
        rows(path("failures/INDEX.tsv")).stream()
            .filter(row -> row[0].equals(name))
            .findFirst()
            .orElseThrow();
    return History.exact(times, Double.parseDouble(entry[3]));
  }
}
