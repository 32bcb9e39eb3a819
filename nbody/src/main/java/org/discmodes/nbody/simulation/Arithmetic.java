package org.discmodes.nbody.simulation;

import java.util.Arrays;
import org.discmodes.model.math.VectorSupport;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;

/**
 * The passes of a step that treat every particle alike, as plain loops small enough for the JIT to
 * vectorise. {@link VectorArithmetic} overrides some, and gives the same bits.
 */
class Arithmetic {
  /** Added to r², so that a particle at the origin has a finite 1/r and no force. */
  static final double TINY = 1e-200;

  /** The odd series of 2 atan(t)/2π for |t| ≤ tan(π/8), good to rounding. */
  static final double[] ARCTANGENT = arctangentSeries();

  final double half;
  final double rings;

  Arithmetic(RadialGrid grid) {
    half = grid.half();
    rings = grid.rings();
  }

  /** The fastest version that this Java offers. */
  static Arithmetic fastest(RadialGrid grid) {
    return VectorSupport.available() ? VectorArithmetic.create(grid) : new Arithmetic(grid);
  }

  /** From atan(az) = 2 Σ (−1)^k v^(2k+1) T_(2k+1)(z)/(2k+1), with v = (√(1 + a²) − 1)/a. */
  private static double[] arctangentSeries() {
    double a = Math.sqrt(2) - 1;
    double v = (Math.sqrt(1 + a * a) - 1) / a;
    double[] series = new double[11];
    for (int k = series.length - 1; k >= 0; k--) {
      double[] chebyshev = PolynomialsUtils.createChebyshevPolynomial(2 * k + 1).getCoefficients();
      for (int j = 0; j <= k; j++) {
        series[j] +=
            2
                / Math.PI
                * Math.pow(-1, k)
                * Math.pow(v, 2 * k + 1)
                / (2 * k + 1)
                * chebyshev[2 * j + 1]
                / Math.pow(a, 2 * j + 1);
      }
    }
    return series;
  }

  /** Sets the radii of a block's first particles. */
  static void radii(Block block, int count, double[] radius) {
    double[] x = block.x;
    double[] y = block.y;
    for (int k = 0; k < count; k++) {
      radius[k] = Math.sqrt(x[k] * x[k] + y[k] * y[k] + TINY);
    }
  }

  /**
   * Sets radius, reciprocal, cell, share, cos, sin and the wave of m = 2, with one root and one
   * division.
   */
  void locate(Block block, Scratch s) {
    int count = block.count();
    double a = half;
    double n = rings;
    double[] radius = s.radius;
    double[] reciprocal = s.reciprocal;
    double[] cell = s.cell;
    double[] share = s.share;
    double[] inverse = s.sin;
    radii(block, count, radius);
    for (int k = 0; k < count; k++) {
      reciprocal[k] = 1 / (radius[k] * (radius[k] + a));
    }
    for (int k = 0; k < count; k++) {
      double place = radius[k] * radius[k] * reciprocal[k] * n;
      double rounded = place - 0.5 + Scratch.ROUNDER;
      cell[k] = rounded;
      share[k] = place - (rounded - Scratch.ROUNDER);
    }
    for (int k = 0; k < count; k++) {
      inverse[k] = reciprocal[k] * (radius[k] + a);
    }
    multiply(block.x, inverse, count, s.cos);
    multiply(block.y, inverse, count, s.sin);
    turn(s.cos, s.sin, count, s);
  }

  private static void multiply(double[] a, double[] b, int count, double[] product) {
    for (int k = 0; k < count; k++) {
      product[k] = a[k] * b[k];
    }
  }

  /**
   * Turns the wave from one harmonic to a higher one; {@code from} is −1 just after {@link
   * #locate}.
   */
  final void raise(int from, int to, int count, Scratch s) {
    int reached = from;
    if (from < 0 && to >= 2) {
      reached = 2;
    } else if (from < 0) {
      Arrays.fill(s.waveCos, 1);
      Arrays.fill(s.waveSin, 0);
      reached = 0;
    }
    for (; reached < to; reached++) {
      turn(s.waveCos, s.waveSin, count, s);
    }
  }

  /** Sets the wave to the given one times exp(iφ). */
  void turn(double[] fromCos, double[] fromSin, int count, Scratch s) {
    double[] cos = s.cos;
    double[] sin = s.sin;
    double[] waveCos = s.waveCos;
    double[] waveSin = s.waveSin;
    for (int k = 0; k < count; k++) {
      double c = fromCos[k];
      double d = fromSin[k];
      waveCos[k] = c * cos[k] - d * sin[k];
      waveSin[k] = d * cos[k] + c * sin[k];
    }
  }

  /** Sets waveCos to (φ/2π + ½) times the spokes, by a series about the quadrant's diagonal. */
  void azimuths(int spokes, int count, Scratch s) {
    double[] c = ARCTANGENT;
    for (int k = 0; k < count; k++) {
      double x = Math.abs(s.cos[k]);
      double y = Math.abs(s.sin[k]);
      double t = (y - x) / (x + y + Math.sqrt(2));
      double z = t * t;
      double sum =
          ((((((((((c[10] * z + c[9]) * z + c[8]) * z + c[7]) * z + c[6]) * z + c[5]) * z + c[4])
                                              * z
                                          + c[3])
                                      * z
                                  + c[2])
                              * z
                          + c[1])
                      * z
                  + c[0])
              * t;
      double fromAxis = (0.125 - sum) * (s.cos[k] < 0 ? -1 : 1);
      s.waveCos[k] = ((0.25 - fromAxis) * (s.sin[k] < 0 ? -1 : 1) + 0.5) * spokes;
    }
  }

  /** A {@link #kick}, and then a move of each particle for its own step. */
  void kickAndDrift(Block block, double gridTime, double share, Scratch s) {
    kick(block, gridTime, share, s);
    move(block.x, block.vx, s.step);
    move(block.y, block.vy, s.step);
  }

  /**
   * Kicks by the grid force for {@code gridTime}, and by the exact one for a share of each own
   * step.
   */
  final void kick(Block block, double gridTime, double share, Scratch s) {
    int count = block.count();
    double a = half;
    double stretch = rings * half * gridTime;
    double[] radial = s.byPlace;
    double[] around = s.byAngle;
    double[] radius = s.radius;
    double[] reciprocal = s.reciprocal;
    double[] pull = s.pull;
    double[] step = s.step;
    double[] x = block.x;
    double[] y = block.y;
    double[] vx = block.vx;
    double[] vy = block.vy;
    // (du/dr)/r = K a r · reciprocal², and 1/r = (r + a) · reciprocal
    for (int k = 0; k < count; k++) {
      radial[k] =
          radial[k] * (reciprocal[k] * radius[k] * reciprocal[k]) * stretch
              - pull[k] * step[k] * share;
    }
    for (int k = 0; k < count; k++) {
      double inverse = reciprocal[k] * (radius[k] + a);
      around[k] = around[k] * inverse * inverse * gridTime;
    }
    for (int k = 0; k < count; k++) {
      vx[k] += radial[k] * x[k] - around[k] * y[k];
    }
    for (int k = 0; k < count; k++) {
      vy[k] += radial[k] * y[k] + around[k] * x[k];
    }
  }

  private static void move(double[] position, double[] velocity, double[] step) {
    for (int k = 0; k < position.length; k++) {
      position[k] += step[k] * velocity[k];
    }
  }

  /** A kick by the exact force and a drift, along one axis. */
  static void substep(double[] position, double[] velocity, double[] pull, double step, int count) {
    for (int k = 0; k < count; k++) {
      double speed = velocity[k] - step * pull[k] * position[k];
      velocity[k] = speed;
      position[k] += step * speed;
    }
  }
}
