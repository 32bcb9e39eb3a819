package org.discmodes.model.kernel;

import java.util.function.DoubleUnaryOperator;
import org.discmodes.model.math.ChebyshevTable;
import org.discmodes.model.math.GaussRule;
import org.hipparchus.special.BesselJ;

/** A kernel that is exactly Newtonian beyond a finite radius, and smooth between its breaks. */
abstract class CompactKernel implements Kernel {
  private static final GaussRule RULE = new GaussRule(16);
  private static final double PANEL = 4;

  /**
   * R is tabulated to this k times the support. Beyond it, R of a continuous force is below 1e-9.
   */
  private static final double REACH = 4096;

  private final double[] breaks;
  private final ChebyshevTable bessel =
      new ChebyshevTable(CompactKernel::besselJ0, PANEL, (int) (REACH / PANEL));
  private final ChebyshevTable transform =
      new ChebyshevTable(this::transform, PANEL, (int) (REACH / PANEL));

  /** The breaks ascend from 0 to the support. */
  CompactKernel(double... breaks) {
    this.breaks = breaks.clone();
  }

  @Override
  public final double support() {
    return breaks[breaks.length - 1];
  }

  @Override
  public double bias(int n) {
    return Math.PI
        * Rationals.biasFactor(n).doubleValue()
        * integrate(u -> deficit(u) * Math.pow(u, n), 0);
  }

  @Override
  public final double suppression(double wavenumber) {
    double scaled = wavenumber * support();
    return scaled < REACH ? 1 - wavenumber * transform.value(scaled) : 0;
  }

  /** F(k)/2π: the Hankel transform of 1/u − φ. */
  private double transform(double scaled) {
    double k = scaled / support();
    return integrate(u -> deficit(u) * bessel.value(k * u), k);
  }

  /** The integral over the support of a function that oscillates with at most that wavenumber. */
  final double integrate(DoubleUnaryOperator function, double wavenumber) {
    double sum = 0;
    for (int i = 1; i < breaks.length; i++) {
      int panels = 1 + (int) ((breaks[i] - breaks[i - 1]) * (wavenumber / 8 + 1 / support()));
      sum += RULE.integrate(function, breaks[i - 1], breaks[i], panels);
    }
    return sum;
  }

  private static double besselJ0(double x) {
    return BesselJ.value(0, x);
  }
}
