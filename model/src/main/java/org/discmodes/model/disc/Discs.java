package org.discmodes.model.disc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.model.Text;

/** Makes discs from text such as {@code mestel:q=6,n=4}. Omitted parameters take their defaults. */
public final class Discs {
  private static final Map<String, Function<Keys, Disc>> REGISTRY = new LinkedHashMap<>();

  static {
    REGISTRY.put("isochrone", keys -> new IsochroneDisc(keys.whole("mk", 12)));
    REGISTRY.put(
        "mestel",
        keys ->
            new MestelDisc(
                keys.number("q", 6),
                keys.number("n", 4),
                keys.number("fraction", 1),
                keys.number("outer", Double.POSITIVE_INFINITY),
                keys.number("outer-index", 5)));
    REGISTRY.put("kuzmin", keys -> new KuzminDisc(keys.whole("nm", 3)));
    REGISTRY.put(
        "cold-kuzmin",
        keys -> new ColdKuzminDisc(keys.number("eps", 0.367879), keys.number("cut", 8)));
  }

  private Discs() {}

  /** The disc that the text describes, in any letter case. */
  public static Disc parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(":", 2);
    Function<Keys, Disc> factory = REGISTRY.get(parts[0].strip());
    if (factory == null) {
      throw Text.unknown("disc", parts[0], REGISTRY.keySet());
    }
    Keys keys = new Keys(parts.length > 1 ? parts[1] : "");
    Disc disc = factory.apply(keys);
    for (String key : keys.given.keySet()) {
      if (!keys.asked.contains(key)) {
        throw Text.unknown("parameter of " + parts[0], key, keys.asked);
      }
    }
    return disc;
  }

  private static final class Keys {
    private static final Pattern PAIR =
        Pattern.compile("\\s*([\\w-]+)\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*");

    private final Map<String, Double> given = new LinkedHashMap<>();
    private final List<String> asked = new ArrayList<>();

    Keys(String text) {
      for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
        Matcher match = PAIR.matcher(pair);
        if (!match.matches()) {
          throw new BadInputException(
              "a disc parameter must read name=number, but is '" + pair + "'");
        }
        if (given.put(match.group(1), Double.valueOf(match.group(2))) != null) {
          throw new BadInputException("the disc parameter '" + match.group(1) + "' is given twice");
        }
      }
    }

    double number(String key, double fallback) {
      asked.add(key);
      return given.getOrDefault(key, fallback);
    }

    int whole(String key, int fallback) {
      return Require.whole(key, number(key, fallback), -1_000_000, 1_000_000);
    }
  }
}
