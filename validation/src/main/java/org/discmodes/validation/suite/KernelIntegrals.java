package org.discmodes.validation.suite;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.Softening;
import org.discmodes.model.math.GaussRule;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.special.BesselJ;
import org.hipparchus.special.Erf;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Properties of kernels by brute quadrature, using none of the kernels' own closed forms for them.
 */
final class KernelIntegrals {
  static final GaussRule RULE = new GaussRule(24);

  private KernelIntegrals() {}

  /**
   * The integral from 0 to infinity in panels that double, or infinity if their shares do not
   * shrink.
   */
  static double toInfinity(DoubleUnaryOperator function) {
    double sum = RULE.integrate(function, 0, 1, 4);
    double previous = 0;
    double last = 0;
    for (int octave = 0; octave < 48; octave++) {
      previous = last;
      last = RULE.integrate(function, Math.scalb(1.0, octave), Math.scalb(2.0, octave), 1);
      sum += last;
    }
    return Math.abs(last) > 0.9 * Math.abs(previous) && last != 0 ? Double.POSITIVE_INFINITY : sum;
  }

  /** a_n from the paper's defining integral. */
  static double bias(Kernel kernel, int n) {
    double factor =
        2 * Math.PI / (Math.pow(2, n) * Math.pow(CombinatoricsUtils.factorialDouble(n / 2), 2));
    return factor * toInfinity(u -> u < kernel.support() ? kernel.deficit(u) * Math.pow(u, n) : 0);
  }

  /**
   * R(k) by a Hankel transform. A smooth window ends the oscillating tail, at an error of e^−25.
   */
  static double suppression(Kernel kernel, double k) {
    DoubleUnaryOperator integrand =
        u -> kernel.deficit(u) * BesselJ.value(0, k * u) * Erf.erfc((k * u - 80) / 10) / 2;
    return 1 - k * RULE.integrate(integrand, 0, 140 / k, 40 + (int) (140 / k));
  }

  /** The derivative by differences of fourth order. */
  static double derivative(DoubleUnaryOperator function, double u) {
    double h = 2e-4;
    return (8 * (function.applyAsDouble(u + h) - function.applyAsDouble(u - h))
            - function.applyAsDouble(u + 2 * h)
            + function.applyAsDouble(u - 2 * h))
        / (12 * h);
  }

  /**
   * The Newtonian potential of the kernel's razor-thin density, in polar coordinates about the
   * point.
   */
  static double discPotential(Kernel kernel, double u) {
    return toInfinity(
        d ->
            2
                * RULE.integrate(
                    angle ->
                        kernel
                            .surfaceDensity(Math.sqrt(u * u + d * d + 2 * u * d * Math.cos(angle)))
                            .orElseThrow(),
                    0,
                    Math.PI,
                    4));
  }

  /** The c_n of R = 1 − Σ c_n k^(n+1), from the polynomial through Chebyshev points on [0, 1]. */
  static double[] series(Kernel kernel) {
    double[] k =
        IntStream.range(0, 12)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * (i + 0.5) / 12)) / 2)
            .toArray();
    return new PolynomialFunctionLagrangeForm(
            k, Arrays.stream(k).map(x -> (1 - kernel.suppression(x)) / x).toArray())
        .getCoefficients();
  }

  /**
   * The softened less the Newtonian potential at the centre of the disc Σ = exp(−r²/2), where ∇²Σ =
   * −2.
   */
  static double gaussianBias(Kernel kernel, double eps) {
    Softening softening = new Softening(kernel, eps);
    return 2
        * Math.PI
        * eps
        * toInfinity(
            u -> Math.exp(-eps * eps * u * u / 2) * (eps * u * softening.potential(eps * u) - 1));
  }
}
