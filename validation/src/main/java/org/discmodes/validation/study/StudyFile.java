package org.discmodes.validation.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;
import org.discmodes.nbody.simulation.Grid;
import org.discmodes.nbody.simulation.Sampling;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.SolverSettings;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.files.KernelFiles;

/** Reads a study file, and checks all of it before anything runs. */
public final class StudyFile {
  private static final int FORMAT = 1;
  private static final int MOST_CASES = 100_000;
  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "discs",
          "m",
          "kernels",
          "lengths",
          "scale",
          "engines",
          "particles",
          "seeds",
          "min_growth",
          "tolerance",
          "harmonics",
          "grid",
          "sampling",
          "time");

  private enum Engine {
    LINEAR,
    NBODY,
    BOTH
  }

  private StudyFile() {}

  /** The study that the file describes. */
  public static Study read(Path file) {
    Toml toml = new Toml(file, KEYS);
    toml.one(
        "format", text -> Require.whole("the format version", Toml.number(text), 1, FORMAT), "1");
    List<Disc> discs = toml.list("discs", Discs::parse);
    List<Integer> arms = toml.list("m", text -> Require.whole("m", Toml.number(text), 1, 32), "2");
    List<Kernel> kernels =
        toml.list("kernels", text -> KernelFiles.parse(text, file.resolveSibling("")));
    LengthScale scale =
        toml.one("scale", text -> Text.choice("scale", text, LengthScale.class), "raw");
    List<Double> lengths =
        toml.list(
            "lengths",
            text -> Require.between("a length", Toml.number(text), 0, 1e3),
            kernels.stream().allMatch(kernel -> kernel.support() == 0)
                ? new String[] {"0"}
                : new String[0]);
    List<Engine> engines =
        toml.list("engines", text -> Text.choice("engine", text, Engine.class), "linear");
    double minGrowth =
        toml.one(
            "min_growth",
            text -> SolverSettings.defaults().withMinGrowth(Toml.number(text)).minGrowth(),
            Text.number(Engines.MIN_GROWTH));
    double tolerance =
        toml.one(
            "tolerance",
            text -> SolverSettings.defaults().withTolerance(Toml.number(text)).tolerance(),
            Text.number(Engines.TOLERANCE));
    SimulationSettings common = common(toml);
    List<SimulationSettings> sizes =
        toml.has("particles")
            ? toml.list(
                "particles",
                text ->
                    common.withParticles(
                        Require.whole("particles", Toml.number(text), 0, Integer.MAX_VALUE)))
            : List.of(common);
    List<Integer> seeds =
        toml.list(
            "seeds", text -> Require.whole("a seed", Toml.number(text), 0, Integer.MAX_VALUE), "1");
    boolean linear = engines.stream().anyMatch(engine -> engine != Engine.NBODY);
    boolean nbody = engines.stream().anyMatch(engine -> engine != Engine.LINEAR);
    double count =
        (double) discs.size()
            * arms.size()
            * kernels.size()
            * lengths.size()
            * ((linear ? 1 : 0) + (nbody ? (double) sizes.size() * seeds.size() : 0));
    if (count > MOST_CASES) {
      throw new BadInputException(
          file + " has " + Text.number(count) + " cases, above the limit of " + MOST_CASES);
    }
    List<Job> jobs = new ArrayList<>();
    for (Disc disc : discs) {
      for (int m : arms) {
        for (Kernel kernel : kernels) {
          double unit = toml.one("scale", text -> scale.rawPerUnit(kernel), "raw");
          for (double length : kernel.support() == 0 ? List.of(0.0) : lengths) {
            Case problem = new Case(disc, m, new Softening(kernel, length * unit));
            if (linear) {
              jobs.add(new Job(jobs.size() + 1, problem, length, minGrowth, tolerance, null));
            }
            if (nbody && length == 0 && !linear) {
              throw toml.error("lengths", "a simulation needs a kernel and a length above 0");
            }
            for (SimulationSettings size :
                nbody && length > 0 ? sizes : List.<SimulationSettings>of()) {
              seeds.forEach(
                  seed ->
                      jobs.add(
                          new Job(
                              jobs.size() + 1,
                              problem,
                              length,
                              minGrowth,
                              tolerance,
                              size.withSeed(seed))));
            }
          }
        }
      }
    }
    return new Study(
        toml.one("title", text -> text, String.valueOf(file.getFileName())), scale, jobs);
  }

  private static SimulationSettings common(Toml toml) {
    Map<String, BiFunction<SimulationSettings, String, SimulationSettings>> setters =
        Map.of(
            "harmonics", SimulationSettings::withHarmonics,
            "grid", (settings, text) -> settings.withGrid(Grid.parse(text)),
            "sampling",
                (settings, text) ->
                    settings.withSampling(Text.choice("sampling", text, Sampling.class)),
            "time", (settings, text) -> settings.withDuration(Toml.number(text)));
    SimulationSettings result = SimulationSettings.defaults();
    for (String key : new TreeSet<>(setters.keySet())) {
      SimulationSettings before = result;
      result =
          toml.has(key)
              ? toml.one(key, text -> Objects.requireNonNull(setters.get(key)).apply(before, text))
              : before;
    }
    return result;
  }
}
