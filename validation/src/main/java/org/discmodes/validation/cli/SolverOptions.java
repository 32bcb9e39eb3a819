package org.discmodes.validation.cli;

import org.discmodes.model.Progress;
import org.discmodes.model.Text;
import org.discmodes.solver.modes.BasisKind;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.SolverSettings;
import org.discmodes.validation.cases.Case;
import org.discmodes.validation.cases.Engines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the linear solver. */
final class SolverOptions {
  @Option(
      names = "--min-growth",
      paramLabel = "G",
      description = "Find every mode that grows faster than this (default: 0.05; at least 0.01).")
  double minGrowth = Engines.MIN_GROWTH;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "Absolute error in omega to refine to (default: 1e-4).")
  double tolerance = Engines.TOLERANCE;

  @Option(
      names = "--basis",
      paramLabel = "KIND",
      description = "clutton-brock (default) or gaussian-rings.")
  BasisKind basis = BasisKind.CLUTTON_BROCK;

  @Option(
      names = "--basis-size",
      paramLabel = "N",
      description = "Fix the number of basis functions.")
  @Nullable Integer basisSize;

  @Option(
      names = "--orbit-step",
      paramLabel = "H",
      description = "Fix the step between orbits in ln r.")
  @Nullable Double orbitStep;

  @Option(
      names = "--momenta",
      paramLabel = "N",
      description = "Fix the number of angular momenta of each sign.")
  @Nullable Integer momenta;

  @Option(
      names = "--resonances",
      paramLabel = "L",
      description = "Fix the highest radial resonance.")
  @Nullable Integer resonances;

  ModeSolver solver(Case problem, int threads, Progress progress) {
    SolverSettings settings =
        SolverSettings.defaults()
            .withM(problem.m())
            .withMinGrowth(minGrowth)
            .withTolerance(tolerance)
            .withBasis(basis)
            .withThreads(threads);
    settings = Action.given(settings, basisSize, SolverSettings::withBasisSize);
    settings = Action.given(settings, orbitStep, SolverSettings::withOrbitStep);
    settings = Action.given(settings, momenta, SolverSettings::withMomenta);
    return new ModeSolver(
        problem.disc(),
        Action.given(settings, resonances, SolverSettings::withResonances),
        progress);
  }

  String nothingFound() {
    return "no mode grows faster than " + Text.number(minGrowth);
  }
}
