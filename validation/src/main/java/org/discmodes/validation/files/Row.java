package org.discmodes.validation.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.discmodes.model.BadInputException;

/** One row of a {@link Table}. Its errors name the file, the line and the column. */
public final class Row {
  private final Table table;
  private final int line;
  private final List<String> cells;

  Row(Table table, int line, List<String> cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  List<String> cells() {
    return cells;
  }

  /** The names of the table's columns. */
  public Set<String> columns() {
    return table.columns().keySet();
  }

  /** The text of a cell; empty if the cell or its column is missing. */
  public String text(String column) {
    Integer index = table.columns().get(column);
    return index == null || index >= cells.size() ? "" : cells.get(index);
  }

  /** A finite number, with the digits as written. */
  public BigDecimal digits(String column) {
    return new BigDecimal(spelling(column));
  }

  /** A finite number. */
  public double number(String column) {
    double value = Double.parseDouble(spelling(column));
    if (Double.isInfinite(value)) {
      throw error(column, "'" + text(column) + "' is too large a number");
    }
    return value;
  }

  private String spelling(String column) {
    String text = text(column);
    String plain =
        Numbers.normalise(text)
            .orElseThrow(
                () ->
                    error(
                        column,
                        text.isEmpty()
                            ? "a number is missing"
                            : "'" + text + "' is not a finite number"));
    Optional<String> doubtful = table.ambiguity(text);
    if (doubtful.isPresent()) {
      throw error(
          column,
          "the file has both decimal points and commas, so '"
              + doubtful.get()
              + "' is ambiguous; use one mark, and none for thousands");
    }
    return plain;
  }

  /** Makes a value from a cell, and gives any complaint about it the cell's place. */
  public <T> T convert(String column, Function<String, T> converter) {
    try {
      return converter.apply(text(column));
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(table.file() + ", line")
          ? e
          : error(column, String.valueOf(e.getMessage()));
    }
  }

  /** An error at a cell. */
  public BadInputException error(String column, String problem) {
    return new BadInputException(
        table.file()
            + ", line "
            + line
            + ", column "
            + (table.columns().getOrDefault(column, 0) + 1)
            + " ("
            + column
            + "): "
            + problem);
  }
}
