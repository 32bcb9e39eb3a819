package org.discmodes.model.math;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A costly function on a range from 0, replaced by Chebyshev series on equal panels, each fitted
 * when first needed. Good to rounding where the function is analytic within two panel widths.
 * Thread-safe.
 */
public final class ChebyshevTable {
  private static final int ORDER = 18;

  private final DoubleUnaryOperator function;
  private final double width;
  private final AtomicReferenceArray<double @Nullable []> series;

  /** Tabulates the function on {@code panels} panels of the given width. */
  public ChebyshevTable(DoubleUnaryOperator function, double width, int panels) {
    this.function = function;
    this.width = width;
    this.series = new AtomicReferenceArray<>(panels);
  }

  /** The value at a point of the range. */
  public double value(double x) {
    int panel = panelOf(x);
    double[] c = coefficients(panel);
    double z = 2 * (x / width - panel) - 1;
    double b1 = 0;
    double b2 = 0;
    for (int k = ORDER - 1; k > 0; k--) {
      double b0 = c[k] + 2 * z * b1 - b2;
      b2 = b1;
      b1 = b0;
    }
    return c[0] / 2 + z * b1 - b2;
  }

  /** The derivative at a point of the range. */
  public double slope(double x) {
    int panel = panelOf(x);
    double[] c = coefficients(panel);
    double z = 2 * (x / width - panel) - 1;
    double b1 = 0;
    double b2 = 0;
    for (int k = ORDER - 1; k > 0; k--) {
      double b0 = k * c[k] + 2 * z * b1 - b2;
      b2 = b1;
      b1 = b0;
    }
    return 2 * b1 / width;
  }

  private int panelOf(double x) {
    return Math.min((int) (x / width), series.length() - 1);
  }

  private double[] coefficients(int panel) {
    double[] c = series.get(panel);
    if (c == null) {
      c = new double[ORDER];
      for (int j = 0; j < ORDER; j++) {
        double angle = Math.PI * (j + 0.5) / ORDER;
        double value = function.applyAsDouble(width * (panel + (1 + Math.cos(angle)) / 2));
        for (int k = 0; k < ORDER; k++) {
          c[k] += 2 * value * Math.cos(k * angle) / ORDER;
        }
      }
      series.set(panel, c);
    }
    return c;
  }
}
