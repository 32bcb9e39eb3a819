package org.discmodes.model.math;

import java.util.function.DoubleUnaryOperator;

/** A Gauss-Legendre rule on [0, 1], exact for polynomials below twice its size. Immutable. */
public final class GaussRule {
  private final double[] nodes;
  private final double[] weights;

  /**
   * Finds the nodes by Newton's method on the Legendre polynomial. Hipparchus's factory gives the
   * same rule (see the test), but builds every smaller one first, which takes a short solve longer
   * than all its orbits.
   */
  public GaussRule(int size) {
    nodes = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 1;
      for (int iteration = 0; iteration < 6; iteration++) {
        double value = 1;
        double lower = 0;
        for (int n = 1; n <= size; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
          lower = value;
          value = next;
        }
        slope = size * (x * value - lower) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (1 + x) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** The node of that index; they ascend. */
  public double node(int index) {
    return nodes[index];
  }

  /** The weight of that node; they sum to 1. */
  public double weight(int index) {
    return weights[index];
  }

  /** The integral over a range split into equal panels. */
  public double integrate(DoubleUnaryOperator function, double from, double to, int panels) {
    double width = (to - from) / panels;
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < nodes.length; i++) {
        sum += weights[i] * function.applyAsDouble(from + (panel + nodes[i]) * width);
      }
    }
    return sum * width;
  }
}
