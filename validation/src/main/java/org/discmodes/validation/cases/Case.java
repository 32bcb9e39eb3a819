package org.discmodes.validation.cases;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.Softening;
import org.discmodes.validation.files.Json;

/**
 * One physical problem, which either engine can be given.
 *
 * @param disc the disc
 * @param m the number of arms
 * @param softening the law of gravity
 */
public record Case(Disc disc, int m, Softening softening) {
  /** Checks m. */
  public Case {
    Require.whole("m", m, 1, 32);
  }

  /** The two-armed case of that disc, kernel and raw length. */
  public static Case of(String disc, String kernel, double eps) {
    return new Case(Discs.parse(disc), 2, Softening.of(kernel, eps));
  }

  /** The same under another law of gravity. */
  public Case with(Softening other) {
    return new Case(disc, m, other);
  }

  /** The disc's name without its parameters. */
  public String family() {
    return disc.name().replaceFirst(":.*", "");
  }

  /** The case as keys of a JSON object. */
  public Map<String, Object> json() {
    return Json.object(
        "disc",
        disc.name(),
        "m",
        m,
        "kernel",
        softening.kernel().name(),
        "eps",
        softening.length());
  }

  /** The case as flags that a shell takes literally. */
  public String flags() {
    return "--disc "
        + Shell.quote(disc.name())
        + " --m "
        + m
        + " --kernel "
        + Shell.quote(softening.kernel().name())
        + " --eps "
        + Text.number(softening.length());
  }

  /** Text that differs between any two different cases. A table's name does not show its rows. */
  public String key() {
    Kernel kernel = softening.kernel();
    double reach = Double.isInfinite(kernel.support()) ? 0 : kernel.support();
    return flags()
        + " "
        + Arrays.hashCode(
            IntStream.rangeClosed(1, reach == 0 ? 0 : 200_000)
                .mapToDouble(i -> kernel.potential(reach * Math.pow(i / 2e5, 3)))
                .toArray());
  }

  @Override
  public String toString() {
    return disc.name() + ", m = " + m + ", " + softening;
  }
}
