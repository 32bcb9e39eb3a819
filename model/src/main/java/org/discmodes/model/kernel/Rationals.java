package org.discmodes.model.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.discmodes.model.BadInputException;
import org.hipparchus.fraction.BigFraction;

/** The exact arithmetic from which the kernel families get their coefficients. */
final class Rationals {
  private Rationals() {}

  /** The coefficient of x^j in 1/√(1 − x), which is Newton's 1/u in either family's variable. */
  static BigFraction newtonian(int j) {
    BigFraction value = BigFraction.ONE;
    for (int i = 1; i <= j; i++) {
      value = value.multiply(2 * i - 1).divide(2 * i);
    }
    return value;
  }

  /** 2/(2^n ((n/2)!)²): times π, the factor between a_n and the integral of (1 − uφ) u^n. */
  static BigFraction biasFactor(int n) {
    if (n < 0 || n % 2 != 0) {
      throw new BadInputException(
          "the index of a bias coefficient must be even and at least 0, but is " + n);
    }
    BigFraction value = BigFraction.TWO;
    for (int i = 2; i <= n; i += 2) {
      value = value.divide(i * i);
    }
    return value;
  }

  /** Solves a regular system whose rows end in their right-hand sides. */
  static BigFraction[] solve(BigFraction[][] rows) {
    int size = rows.length;
    for (int column = 0; column < size; column++) {
      int pivot = column;
      while (rows[pivot][column].signum() == 0) {
        pivot++;
      }
      Collections.swap(Arrays.asList(rows), pivot, column);
      for (int row = 0; row < size; row++) {
        BigFraction ratio = rows[row][column].divide(rows[column][column]);
        for (int j = column; row != column && j <= size; j++) {
          rows[row][j] = rows[row][j].subtract(ratio.multiply(rows[column][j]));
        }
      }
    }
    return IntStream.range(0, size)
        .mapToObj(i -> rows[i][size].divide(rows[i][i]))
        .toArray(BigFraction[]::new);
  }

  /**
   * The coefficients c_0 … c_degree of a family member: Newton's, but for the last {@code tuned},
   * which are set so that a_0, a_2, … vanish.
   */
  static BigFraction[] tune(int degree, int tuned, Moments moments) {
    int fixed = degree + 1 - tuned;
    BigFraction[] c = new BigFraction[degree + 1];
    Arrays.setAll(c, j -> j < fixed ? newtonian(j) : BigFraction.ZERO);
    BigFraction[][] rows = new BigFraction[tuned][tuned + 1];
    for (int i = 0; i < tuned; i++) {
      for (int j = 0; j < tuned; j++) {
        rows[i][j] = moments.term(fixed + j, 2 * i);
      }
      rows[i][tuned] = moments.deficit(c, 2 * i);
    }
    System.arraycopy(solve(rows), 0, c, fixed, tuned);
    return c;
  }

  /** The integrals that make up a family's bias coefficients. */
  interface Moments {
    /** The integral of u^n over the support. */
    BigFraction unit(int n);

    /** The integral of u^(n+1) times the family's j-th term. */
    BigFraction term(int j, int n);

    /** The integral of (1 − uφ) u^n. */
    default BigFraction deficit(BigFraction[] c, int n) {
      BigFraction sum = unit(n);
      for (int j = 0; j < c.length; j++) {
        sum = sum.subtract(c[j].multiply(term(j, n)));
      }
      return sum;
    }
  }
}
