package org.discmodes.validation.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Text;
import org.discmodes.validation.files.Numbers;
import org.discmodes.validation.files.TextLines;

/**
 * The top-level keys of a TOML file, in any encoding and letter case. Errors give line and column.
 */
final class Toml {
  private static final long LIMIT = 1 << 20;
  private static final Pattern FORTRAN =
      Pattern.compile("(?<=[=,\\[\\s])([-+]?\\d+\\.\\d+)[dD](?=[-+]?\\d+\\s*(?:[,\\]#]|$))");

  /**
   * In a list with spaces after its commas, or with semicolons, "0,1" could be one number or two.
   */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("^[^\"'#]*?[=\\[;\\s](0,\\d+)(?![.\\d])");

  private final Path file;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, JsonNode> values = new HashMap<>();

  Toml(Path file, List<String> keys) {
    this.file = file;
    try (TextLines text = new TextLines(file, LIMIT)) {
      for (String line = text.next(); line != null; line = text.next()) {
        Matcher comma = DECIMAL_COMMA.matcher(line);
        if (!line.stripLeading().toLowerCase(Locale.ROOT).startsWith("seeds") && comma.find()) {
          throw new BadInputException(
              file
                  + ", line "
                  + text.number()
                  + ", column "
                  + (comma.start(1) + 1)
                  + ": '"
                  + comma.group(1)
                  + "' could be one number or two; write a decimal point, or a space after the"
                  + " comma");
        }
        lines.add(
            line.contains("\"") || line.contains("'")
                ? line
                : FORTRAN.matcher(line).replaceAll("$1e"));
      }
    }
    // A first line of plain words is a title that lacks its #.
    if (!lines.isEmpty() && !lines.get(0).matches(".*[=\\[].*")) {
      lines.set(0, "");
    }
    try {
      new TomlMapper()
          .readTree(String.join("\n", lines) + "\n")
          .properties()
          .forEach(
              entry -> {
                String key = normalise(entry.getKey());
                if (!keys.contains(key)) {
                  throw error(
                      key, String.valueOf(Text.unknown("key", entry.getKey(), keys).getMessage()));
                }
                if (values.put(key, entry.getValue()) != null) {
                  throw error(key, "the key appears twice");
                }
              });
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file
              + (e.getLocation() == null
                  ? ""
                  : ", line "
                      + e.getLocation().getLineNr()
                      + ", column "
                      + e.getLocation().getColumnNr())
              + ": not valid TOML: "
              + e.getOriginalMessage());
    }
  }

  private static String normalise(String key) {
    return key.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** The values of a key, which may be one or a list, each once; or the defaults. */
  <T> List<T> list(String key, Function<String, T> reader, String... defaults) {
    JsonNode node = values.get(key);
    List<String> texts = new ArrayList<>(node == null ? List.of(defaults) : List.of());
    for (JsonNode item :
        node == null ? List.<JsonNode>of() : node.isArray() ? node : List.of(node)) {
      if (!item.isValueNode()) {
        throw error(key, key + " must be a value or a list of values");
      }
      texts.add(item.asText());
    }
    if (texts.isEmpty()) {
      throw error(key, "the key " + key + " needs at least one value");
    }
    try {
      return texts.stream().distinct().map(reader).toList();
    } catch (BadInputException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  <T> T one(String key, Function<String, T> reader, String... fallback) {
    List<T> all = list(key, reader, fallback);
    if (all.size() > 1) {
      throw error(key, key + " takes one value, but has " + all.size());
    }
    return all.get(0);
  }

  static double number(String text) {
    return Numbers.normalise(text)
        .map(Double::valueOf)
        .orElseThrow(() -> new BadInputException("'" + text + "' is not a finite number"));
  }

  BadInputException error(String key, String problem) {
    Pattern start = Pattern.compile("^(\\s*)[\\[\"']*" + Pattern.quote(key) + "[\"']?\\s*[=\\].]");
    for (int i = 0; i < lines.size(); i++) {
      Matcher match = start.matcher(normalise(lines.get(i)));
      if (match.find()) {
        return new BadInputException(
            file + ", line " + (i + 1) + ", column " + (match.end(1) + 1) + ": " + problem);
      }
    }
    return new BadInputException(file + ": " + problem);
  }
}
