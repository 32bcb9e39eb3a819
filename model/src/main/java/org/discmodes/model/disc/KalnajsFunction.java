package org.discmodes.model.disc;

import org.discmodes.model.math.ChebyshevTable;

/**
 * The function g(x) in the isochrone's F = E^(m−1) g(x), x = L√(2E) (Kalnajs 1976).
 *
 * <p>The paper's closed form cancels badly, so this sums the power series instead: a term t x^2k of
 * Σ/V^m gives t x^2k k! Γ(m+2k+1) / (π (2k)! Γ(m+k)). The series is slow as x → 1, so ln g is
 * tabulated against y = −ln(1 − x²), in which it tends to a straight line, and continued along
 * that. The table's variable is ln(1 + m²y), because g has a zero near y = −2.5/m².
 */
final class KalnajsFunction {
  /** The y at which the table ends: the circular orbit of r ≈ 1600 b. */
  private static final double END = 6;

  private static final int PANELS = 20;

  /** Dividing by this in each running sum keeps the coefficients within range up to m = 100. */
  private static final double SHRINK = 64;

  private final int order;
  private final double[] coefficients;
  private final ChebyshevTable logarithm;
  private final double stretch;

  KalnajsFunction(int m) {
    order = m;
    stretch = m * m;
    logarithm =
        new ChebyshevTable(
            s -> sum(Math.expm1(s) / stretch), Math.log1p(stretch * END) / PANELS, PANELS);
    // Σ/V^m = 2^m (1 − x²)^(3−m) Σ_k [1/(2k+3) + (−1)^k] x^2k / 8π
    double[] t = new double[terms(END)];
    for (int k = 0; k < t.length; k++) {
      t[k] = 1.0 / (2 * k + 3) + (k % 2 == 0 ? 1 : -1);
    }
    for (int pass = m; pass < 3; pass++) {
      for (int k = t.length - 1; k >= 0; k--) {
        t[k] = (t[k] - (k > 0 ? t[k - 1] : 0)) * SHRINK;
      }
    }
    for (int pass = 3; pass < m; pass++) {
      accumulate(t);
    }
    double factor = m / (8 * Math.PI * Math.PI);
    for (int k = 0; k < t.length; k++) {
      t[k] *= factor;
      factor *= (m + 2.0 * k + 1) * (m + 2.0 * k + 2) / (2 * (2.0 * k + 1) * (m + k));
    }
    coefficients = t;
  }

  private static void accumulate(double[] t) {
    double sum = 0;
    for (int k = 0; k < t.length; k++) {
      sum += t[k] / SHRINK;
      t[k] = sum;
    }
  }

  private int terms(double y) {
    return (int) (Math.exp(y) * (order + 10 * Math.sqrt(order) + 40));
  }

  private double sum(double y) {
    double square = -Math.expm1(-y);
    double sum = 0;
    for (int k = terms(y) - 1; k >= 0; k--) {
      sum = sum * square + coefficients[k];
    }
    return Math.log(sum) + order * Math.log(2) + (order - 3) * Math.log(SHRINK);
  }

  /** ln g at x². */
  double log(double square) {
    double y = -Math.log1p(-square);
    return logarithm.value(Math.log1p(stretch * Math.min(y, END)))
        + (y > END ? (y - END) * slope(END) : 0);
  }

  /** d ln g / d(x²). */
  double logSlope(double square) {
    return slope(Math.min(-Math.log1p(-square), END)) / (1 - square);
  }

  private double slope(double y) {
    return logarithm.slope(Math.log1p(stretch * y)) * stretch / (1 + stretch * y);
  }
}
