package dev.faultcast.streams.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the page, all of which are in the jar. */
public final class Assets {
  private static final Pattern NAME = Pattern.compile("[a-z]+\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
  private static final Map<String, String> UPLOT =
      Map.of("uplot.js", "uPlot.iife.min.js", "uplot.css", "uPlot.min.css");

  /** A file with its media type. */
  public record Asset(String type, String text) {}

  private Assets() {}

  /** Empty for any name but that of one of the page's files. */
  public static Optional<Asset> find(String name) {
    Matcher match = NAME.matcher(name);
    if (!match.matches()) {
      return Optional.empty();
    }
    String type = requireNonNull(TYPES.get(match.group(1))) + "; charset=utf-8";
    return read(UPLOT.containsKey(name) ? uplotFolder() + UPLOT.get(name) : name)
        .map(text -> new Asset(type, text));
  }

  static String text(String name) {
    return find(name).orElseThrow().text();
  }

  private static String uplotFolder() {
    Properties webJar = new Properties();
    try {
      webJar.load(
          new StringReader(
              read("/META-INF/maven/org.webjars.npm/uplot/pom.properties").orElseThrow()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "/META-INF/resources/webjars/uplot/" + webJar.getProperty("version") + "/dist/";
  }

  /** Line ends are those that a browser hashes, whatever the checkout's were. */
  private static Optional<String> read(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream(resource)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
