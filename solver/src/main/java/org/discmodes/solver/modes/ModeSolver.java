package org.discmodes.solver.modes;

import java.util.List;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Progress;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;
import org.hipparchus.complex.Complex;

/**
 * Finds the linear modes of one disc, with no starting guess, refining until each is within the
 * tolerance or the finest resolution is reached. Only the response is softened, not the
 * equilibrium.
 *
 * <p>A solver keeps its response matrices, so further softenings cost little. The result depends on
 * neither the order of calls nor the number of threads. Not thread-safe.
 */
public final class ModeSolver {
  /** A zero whose error is above this share of its growth rate is not called a mode. */
  private static final double CONFIRMED = 0.25;

  private final Disc disc;
  private final SolverSettings settings;
  private final Progress progress;
  private final Ladder ladder;

  /** A solver that reports no progress. */
  public ModeSolver(Disc disc, SolverSettings settings) {
    this(disc, settings, Progress.NONE);
  }

  /** A solver that reports its progress. */
  public ModeSolver(Disc disc, SolverSettings settings, Progress progress) {
    this.disc = disc;
    this.settings = settings;
    this.progress = progress;
    ladder = new Ladder(disc, settings);
  }

  /** Every mode that grows faster than the settings' rate, of either sense of rotation. */
  public Spectrum solve(Softening softening) {
    try (Workers workers = new Workers(settings.threads())) {
      List<Complex> hints = List.of();
      for (int rung = Ladder.FIRST; ; rung++) {
        Dispersion coarse = dispersion(ladder.coarse(rung), softening, workers);
        Dispersion fine = dispersion(ladder.fine(rung), softening, workers);
        ZeroFinder.Census census = census(fine, hints, workers);
        hints = census.zeros();
        List<Mode> zeros =
            workers.map(
                hints.size(),
                i ->
                    Mode.of(
                        census.zeros().get(i),
                        ErrorEstimate.of(census.zeros().get(i), fine, coarse),
                        settings.tolerance()));
        Spectrum spectrum = sort(zeros, census.winding(), fine.response().resolution());
        boolean doubtful =
            zeros.stream()
                .anyMatch(
                    z ->
                        !z.converged()
                            && isConfirmed(z)
                            && z.im() + z.error() > settings.minGrowth());
        if ((spectrum.converged() && !doubtful) || rung == Ladder.LAST) {
          return spectrum;
        }
      }
    }
  }

  /**
   * The zeros of one given matrix, fastest first, with no error estimate: for convergence studies.
   */
  public List<Complex> zerosAt(Resolution resolution, Softening softening) {
    try (Workers workers = new Workers(settings.threads())) {
      return census(dispersion(resolution, softening, workers), List.of(), workers).zeros();
    }
  }

  /**
   * The eigenfunction, resonances and torques of a mode that {@link #solve} gave for that
   * softening.
   */
  public ModeShape shape(Spectrum spectrum, Mode mode, Softening softening) {
    try (Workers workers = new Workers(settings.threads())) {
      return new ModeShape(
          disc,
          settings.m(),
          mode,
          dispersion(spectrum.resolution(), softening, workers),
          settings.threads());
    }
  }

  /**
   * Follows modes through softening length. All kernels and lengths share one response matrix.
   *
   * @param kernels the kernels
   * @param scale the scale of the lengths
   * @param lengths ascending lengths; the first may be 0
   * @param ranks the modes to follow, by their place from 1 among the fastest at the first length
   * @return a track for each kernel and each of those modes that exists
   */
  public List<Track> sweep(
      List<Kernel> kernels, LengthScale scale, List<Double> lengths, List<Integer> ranks) {
    if (settings.basis() != BasisKind.CLUTTON_BROCK) {
      throw new BadInputException(
          "a sweep needs the clutton-brock basis, as Gaussian rings serve one softening only");
    }
    Sweep sweep = new Sweep(kernels, scale, lengths, ranks, settings);
    try (Workers workers = new Workers(settings.threads())) {
      // Every point must converge, which the first rung rarely manages.
      for (int rung = Ladder.FIRST + 1; ; rung++) {
        Response coarse = ladder.response(ladder.coarse(rung), Softening.NEWTON, workers, progress);
        Response fine = ladder.response(ladder.fine(rung), Softening.NEWTON, workers, progress);
        List<Track> tracks =
            sweep.run(
                fine,
                coarse,
                function -> census(function, List.of(), workers).zeros(),
                workers,
                progress);
        if (rung == Ladder.LAST || tracks.stream().allMatch(Track::converged)) {
          return tracks;
        }
      }
    }
  }

  private Dispersion dispersion(Resolution resolution, Softening softening, Workers workers) {
    return new Dispersion(ladder.response(resolution, softening, workers, progress), softening);
  }

  private ZeroFinder.Census census(Dispersion function, List<Complex> hints, Workers workers) {
    return ZeroFinder.search(function, ladder.floor(), function.bound(), hints, workers);
  }

  private Spectrum sort(List<Mode> zeros, int winding, Resolution resolution) {
    List<Mode> fast = zeros.stream().filter(zero -> zero.im() > settings.minGrowth()).toList();
    return new Spectrum(
        fast.stream().filter(ModeSolver::isConfirmed).toList(),
        fast.stream()
            .filter(zero -> !isConfirmed(zero))
            .map(zero -> new Mode(zero.re(), zero.im(), zero.error(), false))
            .toList(),
        winding - (zeros.size() - fast.size()),
        resolution);
  }

  private static boolean isConfirmed(Mode zero) {
    return zero.error() < CONFIRMED * zero.im();
  }
}
