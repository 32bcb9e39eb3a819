package org.discmodes.validation.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Text;

/**
 * Reads a table row by row. The header is the first line that names the needed columns, in any
 * order and letter case and with any separator; what stands above it is a title. Empty rows and
 * lines that start with # are skipped, but the header itself may be such a comment.
 */
public final class Table {
  /** The limit for tables that people write, and for particle data. */
  public static final long SMALL = 16L << 20;

  public static final long LARGE = 16L << 30;

  private static final int LONGEST_PREAMBLE = 2000;
  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*");
  private static final Pattern UNIT = Pattern.compile("\\s*[\\[(].*[\\])]$");

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\"?#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");
  private static final Pattern ANY_NUMBER = Pattern.compile("(?i)\\d|nan|inf");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Path file;
  private final Layout layout;
  private final List<String> preamble = new ArrayList<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private Separator separator = Separator.COMMA;
  private int width;

  private boolean pointSeen;
  private boolean commaSeen;

  /** The first number whose mark could stand for thousands. */
  private String doubtful = "";

  /**
   * What a kind of table holds.
   *
   * @param required the columns that it must have
   * @param aliases other names for columns
   * @param unnamed the orders of columns that a table of numbers without a header may have
   * @param limit the most bytes
   */
  public record Layout(
      List<String> required, Map<String, String> aliases, List<List<String>> unnamed, long limit) {}

  private Table(Path file, Layout layout) {
    this.file = file;
    this.layout = layout;
  }

  /** Hands each row to the reader; there must be at least one. */
  public static Table read(Path file, Layout layout, Consumer<Row> reader) {
    Table table = new Table(file, layout);
    int rows = 0;
    try (TextLines lines = new TextLines(file, layout.limit)) {
      for (String line = table.findHeader(lines); line != null; line = lines.next()) {
        if (!isComment(line) && !EMPTY.matcher(line).matches()) {
          Row row = table.row(line, lines);
          boolean units = rows == 0 && !ANY_NUMBER.matcher(line).find();
          if (!units && !table.repeatsHeader(row.cells())) {
            reader.accept(row);
            rows++;
          }
        }
      }
    }
    if (rows == 0) {
      throw new BadInputException(file + " has a header but no rows");
    }
    return table;
  }

  /** Whether the file has a header with these columns, or fits one of the unnamed orders. */
  public static boolean fits(Path file, Layout layout) {
    try (TextLines lines = new TextLines(file, layout.limit)) {
      return new Table(file, layout).search(lines).isPresent();
    }
  }

  private static boolean isComment(String line) {
    return (line.stripLeading().startsWith("#") || line.startsWith("\"#"))
        && !SPREADSHEET_ERROR.matcher(line).lookingAt();
  }

  /** Returns the first line to treat as data. */
  private String findHeader(TextLines lines) {
    return search(lines).orElseThrow(this::missingColumns);
  }

  private Optional<String> search(TextLines lines) {
    for (String line = lines.next();
        line != null && preamble.size() < LONGEST_PREAMBLE;
        line = lines.next()) {
      for (Separator candidate : Separator.values()) {
        List<String> names = names(candidate, line);
        // Prose in a comment may hold the names too, but not as most of its words.
        if (names.containsAll(layout.required)
            && (!isComment(line)
                || names.stream().filter(name -> name.length() > 8).count() <= 2)) {
          adopt(candidate, names, lines.number());
          return Optional.of("");
        }
      }
      for (Separator candidate : List.of(Separator.SEMICOLON, Separator.SPACES, Separator.COMMA)) {
        List<String> cells = candidate.split(line);
        if (cells.size() > 1
            && cells.stream()
                .allMatch(cell -> !cell.endsWith(",") && Numbers.normalise(cell).isPresent())) {
          Optional<List<String>> order =
              layout.unnamed.stream().filter(names -> names.size() == cells.size()).findFirst();
          // Numbers under a header that we cannot read are not taken to be in the usual order.
          if (order.isEmpty() || lastLineLooksLikeHeader(candidate, cells.size())) {
            return Optional.empty();
          }
          adopt(candidate, order.get(), lines.number());
          return Optional.of(line);
        }
      }
      preamble.add(line);
    }
    return Optional.empty();
  }

  private boolean lastLineLooksLikeHeader(Separator candidate, int count) {
    return preamble.stream()
        .filter(line -> !line.isBlank())
        .reduce((first, second) -> second)
        .map(line -> names(candidate, line))
        .filter(names -> names.size() == count && !Collections.disjoint(names, layout.required))
        .isPresent();
  }

  private List<String> names(Separator candidate, String line) {
    return candidate.split(line.replaceFirst("^\\s*#+ *", "")).stream().map(this::name).toList();
  }

  private String name(String cell) {
    String name =
        UNIT.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_");
    return layout.aliases.getOrDefault(name, name);
  }

  private void adopt(Separator found, List<String> names, int line) {
    separator = found;
    width = names.size();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty() && columns.put(names.get(i), i) != null) {
        throw new BadInputException(
            file
                + ", line "
                + line
                + ", column "
                + (i + 1)
                + ": the column '"
                + names.get(i)
                + "' appears twice");
      }
    }
  }

  private BadInputException missingColumns() {
    String wanted = "; the columns needed are " + String.join(", ", layout.required);
    long most = 0;
    String message = file + " has no header line" + wanted;
    for (int i = 0; i < preamble.size(); i++) {
      for (Separator candidate : Separator.values()) {
        List<String> names = names(candidate, preamble.get(i));
        long found = layout.required.stream().filter(names::contains).count();
        if (found > most) {
          most = found;
          List<String> missing =
              layout.required.stream().filter(name -> !names.contains(name)).toList();
          String hint =
              IntStream.range(0, names.size())
                  .filter(
                      c ->
                          !layout.required.contains(names.get(c))
                              && !Text.suggestion(names.get(c), missing).isEmpty())
                  .mapToObj(
                      c ->
                          "; column "
                              + (c + 1)
                              + " is '"
                              + names.get(c)
                              + "'"
                              + Text.suggestion(names.get(c), missing))
                  .findFirst()
                  .orElse("");
          message =
              file
                  + ", line "
                  + (i + 1)
                  + ": the header lacks "
                  + String.join(", ", missing)
                  + (hint.isEmpty() ? wanted : hint);
        }
      }
    }
    return new BadInputException(message);
  }

  private Row row(String start, TextLines lines) {
    int number = lines.number();
    StringBuilder line = new StringBuilder(start);
    // A quoted cell may hold line breaks.
    boolean open = start.indexOf('"') >= 0 && opensQuote(start);
    while (open) {
      String more = lines.next();
      if (more == null || line.length() > TextLines.LONGEST_LINE) {
        throw new BadInputException(
            file + ", line " + number + ": a quotation mark is never closed");
      }
      line.append(' ').append(more);
      open = more.chars().filter(c -> c == '"').count() % 2 == 0;
    }
    List<String> cells = separator.split(line.toString());
    if (cells.size() > width && !cells.get(width).startsWith("#")) {
      throw new BadInputException(
          file
              + ", line "
              + number
              + ", column "
              + (width + 1)
              + ": the row has "
              + cells.size()
              + " cells and the header "
              + width
              + "; put quotes round text or numbers that hold the separator");
    }
    return new Row(this, number, cells);
  }

  private static boolean opensQuote(String line) {
    return line.chars().filter(c -> c == '"').count() % 2 == 1
        && line.matches("(?s)(.*[,;|\\t ])?\"[^\"]*(\"\"[^\"]*){0,99}");
  }

  private boolean repeatsHeader(List<String> cells) {
    int index = Objects.requireNonNull(columns.get(layout.required.get(0)));
    return index < cells.size()
        && !cells.get(index).isEmpty()
        && Character.isLetter(cells.get(index).charAt(0))
        && name(cells.get(index)).equals(layout.required.get(0));
  }

  /** Notes a number's decimal mark, and returns any number so far that the marks make ambiguous. */
  Optional<String> ambiguity(String number) {
    pointSeen |= number.indexOf('.') >= 0;
    commaSeen |= number.indexOf(',') >= 0;
    if (doubtful.isEmpty() && number.length() <= 8 && THOUSANDS.matcher(number).matches()) {
      doubtful = number;
    }
    return pointSeen && commaSeen && !doubtful.isEmpty() ? Optional.of(doubtful) : Optional.empty();
  }

  Path file() {
    return file;
  }

  Map<String, Integer> columns() {
    return columns;
  }

  /** The lines above the header. */
  public List<String> preamble() {
    return preamble;
  }
}
