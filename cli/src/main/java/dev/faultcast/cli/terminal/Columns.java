package dev.faultcast.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * A table in plain text. A heading that starts with {@code <} is aligned left, the others right.
 */
public final class Columns {
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> headings;
  private final int[] widths;

  /** Spaces around a heading reserve room, for a table whose rows are not all known yet. */
  public Columns(String... headings) {
    this.headings = List.of(headings);
    this.widths =
        Arrays.stream(headings).mapToInt(heading -> heading.replace("<", "").length()).toArray();
  }

  public void add(Object... cells) {
    List<String> row = Arrays.stream(cells).map(cell -> Terminal.safe(cell.toString())).toList();
    for (int i = 0; i < row.size(); i++) {
      widths[i] = Math.max(widths[i], row.get(i).length());
    }
    rows.add(row);
  }

  /** Prints the headings and the rows added since the last time. */
  public void print(Terminal terminal) {
    terminal.line(
        format(headings.stream().map(heading -> heading.replace("<", "").strip()).toList()));
    printRows(terminal);
  }

  /** Goes on with a table whose headings are already there. */
  public void printRows(Terminal terminal) {
    rows.forEach(row -> terminal.line(format(row)));
    rows.clear();
  }

  private String format(List<String> cells) {
    StringJoiner line = new StringJoiner("  ");
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(headings.get(i).startsWith("<") ? cells.get(i) + padding : padding + cells.get(i));
    }
    return line.toString();
  }
}
