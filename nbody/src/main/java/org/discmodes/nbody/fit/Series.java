package org.discmodes.nbody.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * One complex function of time, changed in place.
 *
 * @param re the real parts
 * @param im the imaginary parts
 */
record Series(double[] re, double[] im) {
  /** Keeps a wild trial frequency from overflowing. */
  private static final double LARGEST_EXPONENT = 150;

  /** exp((rate − i·frequency)(t − last time)). */
  static Series wave(double[] times, double frequency, double rate) {
    Series wave = new Series(new double[times.length], new double[times.length]);
    for (int t = 0; t < times.length; t++) {
      double age = times[t] - times[times.length - 1];
      double size = Math.exp(Math.min(LARGEST_EXPONENT, rate * age));
      wave.re[t] = size * Math.cos(frequency * age);
      wave.im[t] = -size * Math.sin(frequency * age);
    }
    return wave;
  }

  /** Each channel, divided by exp(growth (t − last time)). */
  static List<Series> channels(Amplitudes data, double growth) {
    double[] weights = wave(data.times(), 0, -growth).re;
    List<Series> channels = new ArrayList<>();
    for (int c = 0; c < data.channels(); c++) {
      Series channel = new Series(new double[data.size()], new double[data.size()]);
      for (int t = 0; t < data.size(); t++) {
        channel.re[t] = weights[t] * data.re()[t][c];
        channel.im[t] = weights[t] * data.im()[t][c];
      }
      channels.add(channel);
    }
    return channels;
  }

  /** The leading principal components, each at its own size, by power iteration. */
  static List<Series> leading(List<Series> channels, int most) {

    List<Series> rest = channels.stream().map(Series::copy).toList();
    List<Series> components = new ArrayList<>();
    for (int k = 0; k < Math.min(most, channels.size()); k++) {
      Series direction =
          Collections.max(rest, Comparator.comparingDouble(series -> power(List.of(series))))
              .copy();
      for (int iteration = 0; iteration < 4; iteration++) {
        direction.normalise();
        Series next = new Series(new double[direction.re.length], new double[direction.re.length]);
        for (Series series : rest) {
          next.add(series.dot(direction), series);
        }
        direction = next;
      }
      Series component =
          new Series(new double[direction.re.length], new double[direction.re.length]);
      component.add(new Complex(Math.sqrt(direction.normalise())), direction);
      components.add(component);

      for (Series series : rest) {
        series.removeAlong(List.of(direction));
      }
    }
    return components;
  }

  static double power(List<Series> all) {
    return all.stream().mapToDouble(series -> series.dot(series).getReal()).sum();
  }

  Series copy() {
    return new Series(re.clone(), im.clone());
  }

  /** The sum of conj(this) times the other. */
  Complex dot(Series other) {
    double real = 0;
    double imaginary = 0;
    for (int t = 0; t < re.length; t++) {
      real += re[t] * other.re[t] + im[t] * other.im[t];
      imaginary += re[t] * other.im[t] - im[t] * other.re[t];
    }
    return new Complex(real, imaginary);
  }

  private void add(Complex factor, Series other) {
    double a = factor.getReal();
    double b = factor.getImaginary();
    for (int t = 0; t < re.length; t++) {
      re[t] += a * other.re[t] - b * other.im[t];
      im[t] += a * other.im[t] + b * other.re[t];
    }
  }

  /** Removes the parts along orthonormal series, and returns their coefficients. */
  Complex[] removeAlong(List<Series> basis) {
    Complex[] parts = new Complex[basis.size()];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = basis.get(k).dot(this);
      add(parts[k].negate(), basis.get(k));
    }
    return parts;
  }

  /** Scales to unit length, and returns the length before. */
  double normalise() {
    double length = Math.sqrt(dot(this).getReal());
    for (int t = 0; t < re.length && length > 0; t++) {
      re[t] /= length;
      im[t] /= length;
    }
    return length;
  }

  /** Multiplies by t − last time. */
  Series timesAge(double[] times) {
    for (int t = 0; t < re.length; t++) {
      re[t] *= times[t] - times[re.length - 1];
      im[t] *= times[t] - times[re.length - 1];
    }
    return this;
  }
}
