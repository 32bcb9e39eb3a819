package org.discmodes.model.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discmodes.model.Text;

/** Finds kernels by name. */
public final class Kernels {
  /** The highest n of a family. Beyond it the coefficients cancel too much for double precision. */
  public static final int MAX_ORDER = 12;

  private static final Map<String, Supplier<Kernel>> REGISTRY = new LinkedHashMap<>();

  static {
    REGISTRY.put("newton", NewtonKernel::new);
    REGISTRY.put("p0", () -> new KuzminKernel(0));
    REGISTRY.put("plummer", () -> new KuzminKernel(0));
    REGISTRY.put("spline", SplineKernel::new);
    family("q", 0, KuzminKernel::new);
    family("f", 0, n -> new FerrersKernel(n, 0));
    // Lower members would tune the linear term, and their force would jump at u = 1.
    family("l", 1, n -> new FerrersKernel(n, 1));
    family("m", 2, n -> new FerrersKernel(n, 2));
  }

  private Kernels() {}

  private static void family(String letter, int lowest, IntFunction<Kernel> member) {
    IntStream.rangeClosed(lowest, MAX_ORDER)
        .forEach(n -> REGISTRY.put(letter + n, () -> member.apply(n)));
  }

  /** The kernel of that name, in any letter case: newton, P0, Qn, Fn, Ln, Mn or spline. */
  public static Kernel named(String name) {
    Supplier<Kernel> kernel = REGISTRY.get(name.strip().toLowerCase(Locale.ROOT));
    if (kernel == null) {
      throw Text.unknown(
          "kernel",
          name,
          List.of(
              "newton",
              "P0",
              "Q1 to Q" + MAX_ORDER,
              "F0 to F" + MAX_ORDER,
              "L1 to L" + MAX_ORDER,
              "M2 to M" + MAX_ORDER,
              "spline"));
    }
    return kernel.get();
  }

  /**
   * A kernel through the points (u, φ), Newtonian beyond the last. The u rise from 0.1 or less, and
   * uφ is within 0.001 of 1 at the last.
   */
  public static Kernel tabulated(String name, double[] u, double[] potential) {
    return new TableKernel(name, u, potential);
  }
}
