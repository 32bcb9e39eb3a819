package org.discmodes.nbody.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discmodes.nbody.fit.Amplitudes;
import org.discmodes.nbody.fit.FittedMode;
import org.discmodes.nbody.fit.ModeFit;
import org.hipparchus.complex.Complex;

/**
 * Adds to a fitted mode's error what no fit can see: that these particles are not the smooth disc.
 *
 * <p>The response matrix M is symmetric, so a change δM moves ω by ΨᵀδMΨ/ΨᵀM′Ψ, where Ψ is the
 * mode's potential. Each of the run's independent samples gives one value of the numerator: Ψ times
 * the mass with which that sample alone responded. The denominator follows from how strongly the
 * known push excited the mode, and equals Ψᵀ times its impulse.
 */
final class ModeErrors {
  /**
   * The step's error in ω is about this times |ω|³ Δt², as halving the step in several discs shows.
   */
  private static final double STEP_ERROR = 0.35;

  /** A mode is kept if its growth rate is this many errors above zero. */
  private static final double SIGNIFICANCE = 3;

  /** A sample has slow instabilities of its own, which the errors put at 3 to 7 of them. */
  private static final double SLOWER_SIGNIFICANCE = 10;

  private ModeErrors() {}

  /** The fit with full errors, and without the modes that these make insignificant. */
  static ModeFit complete(ModeFit fit, Plan plan, History history, Push push) {
    boolean pushed =
        !history.records().isEmpty()
            && history.peak(0)
                < 1e-2
                    * plan.settings.perturbation
                    * Math.pow(plan.frequency * plan.disc.scaleRadius(), 2);
    List<Amplitudes> samples =
        IntStream.range(0, fit.modes().isEmpty() ? 0 : Layout.SAMPLES)
            .mapToObj(history::masses)
            .toList();
    List<FittedMode> modes = new ArrayList<>();
    for (FittedMode mode : fit.modes()) {
      List<Complex> potential = mode.shapeIn(history.potentials());
      List<Complex> responses =
          samples.stream().map(sample -> product(potential, mode.shapeIn(sample))).toList();
      Complex mean = responses.stream().reduce(Complex.ZERO, Complex::add).divide(Layout.SAMPLES);
      double spread =
          Math.sqrt(
              responses.stream().mapToDouble(r -> Math.pow(r.subtract(mean).norm(), 2)).sum()
                  * Layout.SAMPLES
                  / (Layout.SAMPLES - 1));
      double size = Math.hypot(mode.re(), mode.im());
      double slope;
      if (pushed) {
        List<Complex> impulse =
            IntStream.range(0, plan.grid.rings())
                .mapToObj(j -> new Complex(push.impulse().re()[j], push.impulse().im()[j]))
                .toList();
        slope = product(potential, impulse).norm() * Math.exp(mode.im() * mode.end());
      } else {
        // Noise started the mode. M changes by about its own size over a third of |ω|.
        slope = 3 * Layout.SAMPLES * mean.norm() / size;
      }

      double stepping = STEP_ERROR * size * Math.pow(size * plan.timeStep, 2);
      double error = Math.hypot(Math.hypot(mode.error(), spread / slope), stepping);
      if (mode.im() > (modes.isEmpty() ? SIGNIFICANCE : SLOWER_SIGNIFICANCE) * error) {
        modes.add(mode.withError(error));
      } else if (modes.isEmpty()) {
        break;
      }
    }
    return modes.isEmpty() && !fit.modes().isEmpty()
        ? ModeFit.none(
            "the growth that the run shows is within three times its sampling error; use more"
                + " particles")
        : new ModeFit(modes, fit.warnings());
  }

  private static Complex product(List<Complex> first, List<Complex> second) {
    return IntStream.range(0, first.size())
        .mapToObj(j -> first.get(j).multiply(second.get(j)))
        .reduce(Complex.ZERO, Complex::add);
  }
}
