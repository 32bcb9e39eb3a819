package org.discmodes.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Wording of numbers and suggestions, the same in every locale. */
public final class Text {
  private Text() {}

  /** {@link String#format} in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, @Nullable Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Short text that reads back as the same number: {@code 12}, {@code 0.1}, {@code 1e-8}. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-3 && size < 1e15)
        ? digits.toPlainString()
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** The number rounded to so many significant digits. */
  public static String number(double value, int digits) {
    return number(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /**
   * An error for a name that is not among the known ones, with the nearest if it looks misspelt.
   */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {
    return new BadInputException(
        "unknown "
            + kind
            + " '"
            + name
            + "'"
            + suggestion(name, known)
            + "; known: "
            + String.join(", ", known));
  }

  /** The name of a constant as users write it: {@code gaussian-rings}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with that label, in any letter case. */
  public static <T extends Enum<T>> T choice(String kind, String text, Class<T> type) {
    List<T> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(constant -> label(constant).equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(() -> unknown(kind, text, all.stream().map(Text::label).toList()));
  }

  /** {@code " (did you mean 'x'?)"} for the nearest known name, or nothing if none is near. */
  public static String suggestion(String name, Collection<String> known) {
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .filter(best -> distance(name, best) <= Math.max(1, (best.length() + 1) / 3))
        .map(best -> " (did you mean '" + best + "'?)")
        .orElse("");
  }

  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
