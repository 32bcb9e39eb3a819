package org.discmodes.validation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.Kernels;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;

/** The paper's figures of the kernels. */
public final class KernelFigures {
  private KernelFigures() {}

  /** The kernels' potentials, forces and suppression factors, and the paper's Table 1. */
  public static Section section() {
    List<Kernel> kernels = Stream.of("P0", "Q2", "F3", "L2").map(Kernels::named).toList();
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("kernel", "a₀", "a₂", "a₄", "ε/ε_F", "ε₀/ε", "ε₂/ε")));
    for (String name : List.of("newton", "P0", "Q1", "Q2", "F3", "L2")) {
      Kernel k = Kernels.named(name);
      table.add(
          Stream.concat(
                  Stream.of(name),
                  DoubleStream.of(
                          k.bias(0),
                          k.bias(2),
                          k.bias(4),
                          k.forceScale(),
                          k.biasScale(0),
                          k.biasScale(2))
                      .mapToObj(value -> Text.number(value, 6)))
              .toList());
    }
    return Section.of(
            "The kernels",
            "Table 1 and the kernel figures of De Rijcke, Fouvry & Dehnen (2019), recomputed."
                + " Kernels of equal ε_F have the same maximum force; those of equal ε₀ or ε₂ have"
                + " the same leading bias.")
        .withTable(table)
        .withPlots(
            List.of(
                law(
                    "Potential at a common maximum force",
                    "potential × ε_F",
                    kernels,
                    0.6,
                    Softening::potential),
                law(
                    "Force at a common maximum force",
                    "force × ε_F²",
                    kernels,
                    1.45,
                    Softening::force),
                suppression("k ε_F", kernels, LengthScale.FORCE),
                suppression("k ε₀", List.of(kernels.get(0), kernels.get(2)), LengthScale.BIAS),
                suppression("k ε₂", List.of(kernels.get(1), kernels.get(3)), LengthScale.BIAS)));
  }

  private static Plot law(
      String title,
      String label,
      List<Kernel> kernels,
      double newtonFrom,
      ToDoubleBiFunction<Softening, Double> value) {
    List<Trace> traces =
        new ArrayList<>(
            List.of(
                Trace.curve(
                    "newton", newtonFrom, 5, r -> value.applyAsDouble(Softening.NEWTON, r))));
    for (Kernel kernel : kernels) {
      Softening softening = Softening.of(kernel, 1, LengthScale.FORCE);
      traces.add(Trace.curve(kernel.name(), 0, 5, r -> value.applyAsDouble(softening, r)));
    }
    return new Plot(title, Plot.linear("r/ε_F"), Plot.linear(label), traces);
  }

  private static Plot suppression(String axis, List<Kernel> kernels, LengthScale scale) {
    return new Plot(
        "Suppression factor against " + axis,
        Plot.linear(axis),
        Plot.linear("R"),
        kernels.stream()
            .map(
                kernel ->
                    Trace.curve(kernel.name(), 0, 5, Softening.of(kernel, 1, scale)::suppression))
            .toList());
  }
}
