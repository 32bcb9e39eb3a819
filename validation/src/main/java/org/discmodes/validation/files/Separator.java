package org.discmodes.validation.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The ways in which a line is split into cells. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  private final char mark;

  @SuppressWarnings("ImmutableEnumChecker") // A CSVFormat is immutable, but not marked so.
  private final CSVFormat format;

  Separator(char mark) {
    this.mark = mark;
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(mark != '\t')
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
  }

  /** The cells, trimmed, without empty ones at the end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    if (this == SPACES) {
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        cells.add(word.group(1) != null ? word.group(1) : word.group(2));
      }
    } else if (line.indexOf('"') < 0) {
      cells.addAll(Arrays.asList(line.split(this == BAR ? "\\|" : String.valueOf(mark), -1)));
    } else {
      try (CSVParser parser = CSVParser.parse(line, format)) {
        parser.forEach(row -> cells.addAll(row.toList()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    cells.replaceAll(String::strip);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
