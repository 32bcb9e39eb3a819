package org.discmodes.model.kernel;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.fraction.BigFraction;

/**
 * The modified Kuzmin kernel Q_n: φ = Σ c_j s^(j+½) for j ≤ n, with s = 1/(1 + u²). Q_0 is
 * Plummer's.
 *
 * <p>Each new coefficient meets the next condition in the paper's list: a_0 finite, a_0 = 0, a_2
 * finite, a_2 = 0, and so on.
 */
final class KuzminKernel implements Kernel {
  /** Beta integrals continued analytically: their divergent parts cancel in any finite a_n. */
  private static final Rationals.Moments MOMENTS =
      new Rationals.Moments() {
        @Override
        public BigFraction unit(int n) {
          return BigFraction.ZERO;
        }

        @Override
        public BigFraction term(int j, int n) {
          BigFraction value = new BigFraction(1, 2 * j - 1);
          for (int i = 1; i <= n / 2; i++) {
            value = value.multiply(2 * i).divide(2 * (j - i) - 1);
          }
          return value;
        }
      };

  /** With s below 0.1, this many terms of Newton's series reach rounding. */
  private static final int SERIES_TERMS = 22;

  private final int order;
  private final BigFraction[] exact;
  private final double[] c;
  private final double[] shortfall;

  KuzminKernel(int order) {
    this.order = order;
    exact = Rationals.tune(order, (order + 1) / 2, MOMENTS);
    c = Arrays.stream(exact).mapToDouble(BigFraction::doubleValue).toArray();
    shortfall = new double[order + SERIES_TERMS];
    double newtonian = 1;
    for (int j = 0; j < shortfall.length; j++) {
      shortfall[j] =
          j > order ? newtonian : Rationals.newtonian(j).subtract(exact[j]).doubleValue();
      newtonian *= (j + 0.5) / (j + 1);
    }
  }

  @Override
  public String name() {
    return order == 0 ? "P0" : "Q" + order;
  }

  @Override
  public double potential(double u) {
    double s = 1 / (1 + u * u);
    return Math.sqrt(s) * horner(c, s);
  }

  @Override
  public double force(double u) {
    double s = 1 / (1 + u * u);
    double sum = 0;
    for (int j = order; j >= 0; j--) {
      sum = sum * s + (2 * j + 1) * c[j];
    }
    return u * s * Math.sqrt(s) * sum;
  }

  @Override
  public double density(double u) {
    double s = 1 / (1 + u * u);
    double sum = 0;
    for (int j = order; j >= 0; j--) {
      sum = sum * s + (2 * j + 1) * c[j] * ((2 * j + 3) * s - 2 * j);
    }
    return s * Math.sqrt(s) * sum / (4 * Math.PI);
  }

  /** The Hankel transform of R: that of k^j e^(−k)/j! is (j+1) P_(j+1)(√s) s^(j/2+1). */
  @Override
  public OptionalDouble surfaceDensity(double u) {
    double root = 1 / Math.sqrt(1 + u * u);
    double lower = 1;
    double legendre = root;
    double power = root * root;
    double sum = 0;
    for (int l = 1; l <= order + 1; l++) {
      sum += l * legendre * power;
      double next = ((2 * l + 1) * root * legendre - l * lower) / (l + 1);
      lower = legendre;
      legendre = next;
      power *= root;
    }
    return OptionalDouble.of(sum / (2 * Math.PI));
  }

  @Override
  public double deficit(double u) {
    double s = 1 / (1 + u * u);
    return s > 0.1 ? Kernel.super.deficit(u) : u * Math.sqrt(s) * horner(shortfall, s);
  }

  @Override
  public double support() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double bias(int n) {
    BigFraction factor = Rationals.biasFactor(n);
    return n > order
        ? Double.POSITIVE_INFINITY
        : Math.PI * factor.multiply(MOMENTS.deficit(exact, n)).doubleValue();
  }

  /** e^(−k) times the first n + 1 terms of e^k: the paper's forms for P0 and Q2, for any n. */
  @Override
  public double suppression(double wavenumber) {
    double sum = 1;
    for (int j = order; j > 0; j--) {
      sum = 1 + sum * wavenumber / j;
    }
    return sum * Math.exp(-wavenumber);
  }

  private static double horner(double[] coefficients, double s) {
    double sum = 0;
    for (int j = coefficients.length - 1; j >= 0; j--) {
      sum = sum * s + coefficients[j];
    }
    return sum;
  }
}
