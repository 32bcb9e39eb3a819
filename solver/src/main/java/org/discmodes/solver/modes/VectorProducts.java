package org.discmodes.solver.modes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The block of {@link Products} in vector instructions. The JIT does not vectorise sums itself. */
final class VectorProducts {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  private VectorProducts() {}

  /** Does as much of the length as fills whole vectors, and returns how much that was. */
  static int block(
      double[][] a, int i, double[] b0, double[] b1, int j, int length, double[][] out) {
    double[] a0 = a[i];
    double[] a1 = a[i + 1];
    double[] a2 = a[i + 2];
    double[] a3 = a[i + 3];
    DoubleVector s00 = DoubleVector.zero(LANES);
    DoubleVector s01 = s00;
    DoubleVector s10 = s00;
    DoubleVector s11 = s00;
    DoubleVector s20 = s00;
    DoubleVector s21 = s00;
    DoubleVector s30 = s00;
    DoubleVector s31 = s00;
    int end = LANES.loopBound(length);
    for (int t = 0; t < end; t += LANES.length()) {
      DoubleVector x = DoubleVector.fromArray(LANES, b0, t);
      DoubleVector y = DoubleVector.fromArray(LANES, b1, t);
      DoubleVector v = DoubleVector.fromArray(LANES, a0, t);
      s00 = s00.add(v.mul(x));
      s01 = s01.add(v.mul(y));
      v = DoubleVector.fromArray(LANES, a1, t);
      s10 = s10.add(v.mul(x));
      s11 = s11.add(v.mul(y));
      v = DoubleVector.fromArray(LANES, a2, t);
      s20 = s20.add(v.mul(x));
      s21 = s21.add(v.mul(y));
      v = DoubleVector.fromArray(LANES, a3, t);
      s30 = s30.add(v.mul(x));
      s31 = s31.add(v.mul(y));
    }
    out[i][j] += s00.reduceLanes(VectorOperators.ADD);
    out[i][j + 1] += s01.reduceLanes(VectorOperators.ADD);
    out[i + 1][j] += s10.reduceLanes(VectorOperators.ADD);
    out[i + 1][j + 1] += s11.reduceLanes(VectorOperators.ADD);
    out[i + 2][j] += s20.reduceLanes(VectorOperators.ADD);
    out[i + 2][j + 1] += s21.reduceLanes(VectorOperators.ADD);
    out[i + 3][j] += s30.reduceLanes(VectorOperators.ADD);
    out[i + 3][j + 1] += s31.reduceLanes(VectorOperators.ADD);
    return end;
  }
}
