package dev.faultcast.cli.terminal;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Results go to standard output and everything else to standard error, as harmless text. */
public final class Terminal {
  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\u061C\\u200E\\u200F\\u2028-\\u202E\\u2066-\\u2069]");
  private static final int WIDTH = 100;

  private final PrintWriter out;
  private final PrintWriter err;

  public Terminal(CommandSpec command) {
    this(command.commandLine().getOut(), command.commandLine().getErr());
  }

  public Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Writes what could steer a terminal as an escape, which inside JSON means the same. */
  public static String safe(String text) {
    return STEERING
        .matcher(text)
        .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
  }

  public void line(String text) {
    out.write(safe(text).stripTrailing() + "\n");
  }

  /** A label, and beside it text that is wrapped to the usual width. */
  public void paragraph(String label, int indent, String text) {
    StringBuilder line =
        new StringBuilder(label + " ".repeat(Math.max(0, indent - 1 - label.length())));
    boolean started = false;
    for (String word : text.split(" ", -1)) {
      if (started && line.length() + 1 + word.length() > WIDTH) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(indent - 1));
      }
      line.append(' ').append(word);
      started = true;
    }
    line(line.toString());
  }

  public void note(String text) {
    out.flush();
    err.write(safe(text) + "\n");
    err.flush();
  }

  /** Flushes the results, and returns whether anybody still reads them. */
  public boolean flush() {
    return !out.checkError();
  }

  public PrintWriter out() {
    return out;
  }
}
