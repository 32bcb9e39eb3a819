package org.discmodes.model.kernel;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/**
 * A polynomial of degree n + 1 in t = 1 − u² inside u = 1, and Newtonian outside.
 *
 * <p>F_n is the Ferrers sphere, whose coefficients are all those of 1/u. L_n tunes the last to make
 * a_0 = 0. M_n, which is not in the paper, tunes the last two to make a_0 = a_2 = 0.
 */
final class FerrersKernel extends CompactKernel {
  private static final Rationals.Moments MOMENTS =
      new Rationals.Moments() {
        @Override
        public BigFraction unit(int n) {
          return new BigFraction(1, n + 1);
        }

        @Override
        public BigFraction term(int j, int n) {
          BigFraction value = new BigFraction(1, 2 * j + 2);
          for (int i = 1; i <= n / 2; i++) {
            value = value.multiply(i).divide(j + 1 + i);
          }
          return value;
        }
      };

  private final String name;
  private final BigFraction[] exact;
  private final double[] c;

  FerrersKernel(int order, int tuned) {
    super(0, 1);
    name = "FLM".substring(tuned, tuned + 1) + order;
    exact = Rationals.tune(order + 1, tuned, MOMENTS);
    c = Arrays.stream(exact).mapToDouble(BigFraction::doubleValue).toArray();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double potential(double u) {
    return u < 1 ? derivative(0, u) : 1 / u;
  }

  @Override
  public double force(double u) {
    return u < 1 ? 2 * u * derivative(1, u) : 1 / (u * u);
  }

  @Override
  public double density(double u) {
    return u < 1 ? (6 * derivative(1, u) - 4 * u * u * derivative(2, u)) / (4 * Math.PI) : 0;
  }

  @Override
  public double bias(int n) {
    return Math.PI * Rationals.biasFactor(n).multiply(MOMENTS.deficit(exact, n)).doubleValue();
  }

  /** The polynomial's derivative of that order in t. */
  private double derivative(int order, double u) {
    double t = 1 - u * u;
    double sum = 0;
    for (int j = c.length - 1; j >= order; j--) {
      sum = sum * t + c[j] * (order > 0 ? j : 1) * (order > 1 ? j - 1 : 1);
    }
    return sum;
  }
}
