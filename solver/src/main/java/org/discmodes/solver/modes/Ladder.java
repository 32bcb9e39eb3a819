package org.discmodes.solver.modes;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.discmodes.model.Progress;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.kernel.Softening;

/**
 * A disc's response matrices at rising resolution. Each rung refines everything at once, so that
 * the change from the rung below measures all errors. Matrices are kept while memory allows.
 */
final class Ladder {
  /**
   * Zeros are sought down to this share of the growth rate asked for, to see those at the limit.
   */
  static final double MARGIN = 0.9;

  /** The basis scale in disc scale radii. Half of the functions' nodes lie outside it. */
  private static final double BASIS_SCALE = 2;

  /** The growth rate below which the basis is widened. */
  private static final double SLOW = 0.03;

  private static final int[] SIZES = {28, 40, 56, 80, 112};

  /** The first rung that has one below it, and the last. */
  static final int FIRST = 1;

  static final int LAST = SIZES.length - 1;

  private final Disc disc;
  private final SolverSettings settings;
  private final Map<Resolution, SoftReference<Response>> built = new HashMap<>();

  Ladder(Disc disc, SolverSettings settings) {
    this.disc = disc;
    this.settings = settings;
  }

  double floor() {
    return MARGIN * settings.minGrowth();
  }

  /**
   * The error is about 10 times the cutoff, and falls as about the fourth power of the highest
   * resonance, so both start near what the tolerance needs. These rules only save time: the error
   * that is reported is always measured.
   */
  Resolution automatic(int rung) {
    int size = SIZES[rung];
    // A resonance is about (growth rate)/ν wide in ln r, and a coarser grid makes false modes of
    // it.
    double narrow =
        3
            * settings.minGrowth()
            / (settings.m() * TermSource.frequencyScale(disc))
            * Math.pow(0.8, rung);
    double step = Math.min(1.7 / size, Math.max(narrow, 0.01 * Math.pow(0.8, rung)));
    double resonances =
        Math.min(80, 2.9 * Math.pow(Math.min(1e-3, settings.tolerance()), -0.25))
            * Math.pow(1.35, rung);
    int functions = settings.basis() == BasisKind.GAUSSIAN_RINGS ? 2 * size : size;
    return new Resolution(
        functions,
        step,
        4 + size * 3 / 10,
        (int) resonances,
        Math.min(1e-3, settings.tolerance()) / 60 * Math.pow(0.35, rung));
  }

  Resolution fine(int rung) {
    return settings.fix(automatic(rung));
  }

  /** The resolution against which that of a rung is measured. */
  Resolution coarse(int rung) {
    return settings.fixCoarser(automatic(rung - 1));
  }

  Basis basis(int size, Softening softening, Workers workers) {
    return settings.basis() == BasisKind.GAUSSIAN_RINGS
        ? new GaussianRingBasis(settings.m(), size, disc.scaleRadius(), softening, workers)
        : new CluttonBrockBasis(settings.m(), size, basisScale());
  }

  /** Slow modes live far out, and so do the false ones that the end of the basis makes. */
  private double basisScale() {
    return BASIS_SCALE * disc.scaleRadius() * Math.sqrt(Math.max(1, SLOW / settings.minGrowth()));
  }

  /** The matrix at that resolution; for the default basis it does not depend on the softening. */
  Response response(
      Resolution resolution, Softening softening, Workers workers, Progress progress) {
    SoftReference<Response> kept = built.get(resolution);
    Response response = kept == null ? null : kept.get();
    if (response == null) {
      response =
          new Response(
              disc,
              settings.m(),
              basis(resolution.basisSize(), softening, workers),
              resolution,
              floor(),
              workers,
              progress);
      if (response.basis().nested()) {
        built.put(resolution, new SoftReference<>(response));
      }
    }
    return response;
  }
}
