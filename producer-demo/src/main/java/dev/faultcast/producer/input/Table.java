package dev.faultcast.producer.input;

import static dev.faultcast.producer.text.InputException.quote;

import dev.faultcast.producer.table.DateOrder;
import dev.faultcast.producer.table.Dates;
import dev.faultcast.producer.table.DecimalMark;
import dev.faultcast.producer.table.Delimited;
import dev.faultcast.producer.table.Numbers;
import dev.faultcast.producer.table.Row;
import dev.faultcast.producer.table.Rows;
import dev.faultcast.producer.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows under a header, and their cells as numbers, dates and names. Errors name the cell. */
final class Table {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "sum", "grandtotal", "summe", "gesamt");

  private final Rows rows;
  private final Header header;
  private final Numbers numbers;
  private final Dates dates;
  private final Set<Integer> used = new HashSet<>();

  Table(Rows rows, Header header, ReadOptions options) {
    this.rows = rows;
    this.header = header;
    numbers = new Numbers(options.decimal, this::decimalMarks);
    dates = new Dates(options.dateOrder, this::dateOrders);
  }

  Header header() {
    return header;
  }

  /** Shows each data row to the visitor, and counts the other rows under the header. */
  void each(LeftOut leftOut, Consumer<Row> visitor) {
    scan(
        leftOut,
        row -> {
          visitor.accept(row);
          return true;
        });
  }

  /** The first data row's cell in a column; empty without rows. */
  String first(Column column) {
    StringBuilder cell = new StringBuilder();
    scan(new LeftOut(), row -> cell.append(row.cell(header.index(column))).isEmpty());
    return cell.toString();
  }

  private void scan(LeftOut leftOut, Predicate<Row> visitor) {
    int axis = FuzzerPlot.isHeader(header) ? 0 : header.index(header.axis());
    long[] seen = {0};
    try {
      rows.scan(
          row -> {
            if (seen[0]++ < header.rowsBeforeData()) {
              return true;
            }
            String reason = notData(row, axis);
            if (reason != null) {
              leftOut.add(reason);
              return true;
            }
            if (rows instanceof Delimited && row.width() > header.width()) {
              throw new InputException(
                  "%s has %d cells, but the header has %d; a cell that holds the separator needs quotes"
                      .formatted(row.place(), row.width(), header.width()));
            }
            return visitor.test(row);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable String notData(Row row, int axis) {
    String time = row.cell(axis);
    if (!time.isEmpty() && Character.isDigit(time.charAt(0)) && !row.cell(0).startsWith("# ")) {
      return null;
    }
    if (header.isRepeatedBy(row)) {
      return "repeating the header";
    }
    String first = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    // "#12" is a defect's name and "#N/A" a spreadsheet's error.
    if (first.startsWith("# ") && (axis == 0 || !time.matches("\\d.*"))) {
      return "with a comment";
    }
    return TOTALS.contains(Words.key(first)) && (time.isEmpty() || time.equals(first))
        ? "with a total"
        : null;
  }

  /** The cell's text; empty without the column. */
  String text(Row row, Column column) {
    return row.cell(use(header.index(column)));
  }

  double number(Row row, Column column) {
    return number(row, header.index(column));
  }

  double number(Row row, int index) {
    try {
      return numbers.read(row, use(index));
    } catch (InputException e) {
      throw error(row, index, e.getMessage());
    }
  }

  long whole(Row row, Column column) {
    return whole(row, header.index(column));
  }

  long whole(Row row, int index) {
    double value = number(row, index);
    if (value != Math.rint(value)) {
      throw error(row, index, quote(row.cell(index)) + " is not a whole number");
    }
    return (long) value;
  }

  LocalDateTime date(Row row) {
    try {
      return dates.read(text(row, Column.DATE));
    } catch (InputException e) {
      throw error(row, Column.DATE, e.getMessage());
    }
  }

  @Nullable String name(Row row, Column column) {
    try {
      return Words.name(text(row, column));
    } catch (InputException e) {
      throw error(row, column, e.getMessage());
    }
  }

  /** What the row says of its defect. */
  Description describe(Row row) {
    return new Description(
        name(row, Column.DEFECT),
        name(row, Column.SEVERITY),
        name(row, Column.MODULE),
        Words.summary(text(row, Column.SUMMARY), Description.SUMMARY_LENGTH));
  }

  InputException error(Row row, Column column, @Nullable String problem) {
    return error(row, header.index(column), problem);
  }

  InputException error(Row row, int index, @Nullable String problem) {
    return new InputException(row.place() + ", column " + header.label(index) + ": " + problem);
  }

  /** Names the columns that nothing has read. */
  void reportUnused(Consumer<String> notes) {
    List<String> others = header.others(used);
    if (!others.isEmpty()) {
      notes.accept("columns not used: " + Words.some(others));
    }
  }

  private int use(int index) {
    used.add(index);
    return index;
  }

  private Set<DecimalMark> decimalMarks() {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    Set<Column> plain = EnumSet.noneOf(Column.class);
    Set<Column> dotted = EnumSet.noneOf(Column.class);
    Set<Column> commas = EnumSet.noneOf(Column.class);
    List<Column> numeric =
        Stream.of(Column.values()).filter(c -> c.isNumeric() && header.has(c)).toList();
    each(
        new LeftOut(),
        row -> {
          for (Column column : numeric) {
            String cell = row.cell(header.index(column));
            Set<DecimalMark> readings = Numbers.isDigits(cell) ? Set.of() : Numbers.readings(cell);
            if (readings.size() == 1) {
              marks.addAll(readings);
            }
            (cell.contains(",") ? commas : cell.contains(".") ? dotted : plain).add(column);
          }
        });
    // 1.234 beside 987 may be a thousand, but not where commas separate the cells.
    boolean english = rows instanceof Delimited text && text.separator() == ',';
    if (marks.isEmpty() && commas.isEmpty() && (english || Collections.disjoint(plain, dotted))) {
      marks.add(DecimalMark.POINT);
    }
    return marks;
  }

  private Set<DateOrder> dateOrders() {
    Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    each(
        new LeftOut(),
        row -> {
          Set<DateOrder> fitting = Dates.readings(text(row, Column.DATE)).keySet();
          // A date that contradicts those above it is reported at its own line.
          if (!Collections.disjoint(orders, fitting)) {
            orders.retainAll(fitting);
          }
        });
    return orders;
  }
}
