package org.discmodes.nbody.simulation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;

/**
 * The size of the polar grid.
 *
 * @param rings the number of radial nodes
 * @param spokes the number of azimuthal nodes, a power of 2; 0 for the fast path that has none
 */
public record Grid(int rings, int spokes) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})(?:[xX×](\\d{1,9}))?");

  /** Checks the ranges. */
  public Grid {
    Require.whole("the number of radial nodes", rings, 16, 2048);
    if (spokes != 0
        && Integer.bitCount(Require.whole("the number of azimuthal nodes", spokes, 8, 1024)) != 1) {
      throw new BadInputException(
          "the number of azimuthal nodes must be a power of 2, but is " + spokes);
    }
  }

  /** Reads {@code 128x128} as a mesh and {@code 256} as the fast path. */
  public static Grid parse(String text) {
    Matcher match = FORM.matcher(text.strip());
    if (!match.matches()) {
      throw new BadInputException("a grid must read like 128x128 or 256, but is '" + text + "'");
    }
    return new Grid(
        Integer.parseInt(match.group(1)),
        match.group(2) == null ? 0 : Integer.parseInt(match.group(2)));
  }

  @Override
  public String toString() {
    return spokes == 0 ? Integer.toString(rings) : rings + "x" + spokes;
  }
}
