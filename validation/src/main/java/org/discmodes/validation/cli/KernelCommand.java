package org.discmodes.validation.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.discmodes.model.Text;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.files.KernelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Prints a kernel's properties.",
    footer = {"  discmodes kernel Q2", "  discmodes kernel table:mine.csv --json"})
final class KernelCommand extends Action {
  @Parameters(
      paramLabel = "NAME",
      description = "newton, P0, Qn, Fn, Ln, Mn, spline or table:FILE.")
  String name = "";

  @Override
  int run(Console console) {
    Kernel kernel = KernelFiles.parse(name);
    Map<String, Object> values = Json.object("kernel", kernel.name());
    List<List<String>> rows = new ArrayList<>(List.of(List.of("kernel", kernel.name(), "")));
    BiConsumer<List<String>, Double> add =
        (words, value) -> {
          values.put(words.get(0), value + 0.0);
          rows.add(List.of(words.get(0), Text.number(value, 10), words.get(1)));
        };
    for (int n = 0; n <= 4; n += 2) {
      add.accept(List.of("a" + n, "bias coefficient of eps^" + (n + 1)), kernel.bias(n));
    }
    add.accept(List.of("force_scale", "eps / eps_F"), kernel.forceScale());
    add.accept(List.of("eps0_scale", "eps_0 / eps"), kernel.biasScale(0));
    add.accept(List.of("eps2_scale", "eps_2 / eps"), kernel.biasScale(2));
    add.accept(List.of("max_force", "at eps = 1"), kernel.maxForce());
    add.accept(
        List.of("plummer_equivalent", "Plummer length of the same central potential / eps"),
        1 / kernel.potential(0));
    add.accept(List.of("support", "Newtonian from this r / eps"), kernel.support());
    if (json) {
      console.print(Json.pretty(values));
    } else {
      console.print(rows);
    }
    return DONE;
  }
}
