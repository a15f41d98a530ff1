package dev.faultcast.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and names as a tester reads them. What is unknown is a dash. */
public final class Figures {
  public static final String UNKNOWN = "-";

  private Figures() {}

  public static String fixed(@Nullable Double value, int decimals) {
    if (value == null) {
      return UNKNOWN;
    }
    return Math.abs(value) >= 1e15
        ? significant(value, 3)
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String significant(@Nullable Double value, int digits) {
    if (value == null) {
      return UNKNOWN;
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  /** A position or an amount: whole above a thousand, otherwise to four digits. */
  public static String amount(@Nullable Double value) {
    return value != null && Math.abs(value) >= 1000 ? fixed(value, 0) : significant(value, 4);
  }

  public static String whole(@Nullable Long value) {
    return value == null ? UNKNOWN : value.toString();
  }

  public static String percent(@Nullable Double share) {
    return share == null ? UNKNOWN : fixed(100 * share, 1) + "%";
  }

  /** A median with its interval, such as 39 (38-44). */
  public static String range(@Nullable Long low, @Nullable Long median, @Nullable Long high) {
    return median == null ? UNKNOWN : median + " (" + low + "-" + high + ")";
  }

  /** A constant in lower case, with spaces. */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
