package org.discmodes.nbody.simulation;

/**
 * One harmonic's complex value on each ring, the one at infinity included.
 *
 * @param re the real parts
 * @param im the imaginary parts
 */
record RingValues(double[] re, double[] im) {
  RingValues(int rings) {
    this(new double[rings + 1], new double[rings + 1]);
  }

  void add(double factor, RingValues other) {
    for (int j = 0; j < re.length; j++) {
      re[j] += factor * other.re[j];
      im[j] += factor * other.im[j];
    }
  }

  /** The real part of the sum of conj(this) times the other. */
  double dot(RingValues other) {
    double sum = 0;
    for (int j = 0; j < re.length; j++) {
      sum += re[j] * other.re[j] + im[j] * other.im[j];
    }
    return sum;
  }

  double largest() {
    double largest = 0;
    for (int j = 0; j < re.length; j++) {
      largest = Math.max(largest, re[j] * re[j] + im[j] * im[j]);
    }
    return Math.sqrt(largest);
  }
}
