package org.discmodes.nbody.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * A sum of terms a exp(−iωt) through amplitudes, with the best a for given frequencies (variable
 * projection). All is divided by the dominant growth, so that each time weighs the same.
 */
final class Exponentials {
  private static final double[] BEATS = {-3, -2, -1.3, 1.3, 2, 3};

  private final Amplitudes data;
  private final double growth;
  private final List<Complex> frequencies;

  /** The terms made orthonormal, and the triangular factor that undoes that. */
  private final List<Series> basis = new ArrayList<>();

  private final Complex[][] factor;

  private final List<Series> channels;

  Exponentials(Amplitudes data, double growth, List<Complex> frequencies) {
    this(data, growth, frequencies, Series.channels(data, growth));
  }

  private Exponentials(
      Amplitudes data, double growth, List<Complex> frequencies, List<Series> channels) {
    this.data = data;
    this.growth = growth;
    this.frequencies = List.copyOf(frequencies);
    this.channels = channels;
    factor = new Complex[frequencies.size()][];
    for (int k = 0; k < factor.length; k++) {
      Series term = wave(frequencies.get(k));
      factor[k] = Arrays.copyOf(term.removeAlong(basis), k + 1);
      factor[k][k] = new Complex(term.normalise());
      basis.add(term);
    }
  }

  /** A term, which is 1 at the end of the window. */
  private Series wave(Complex omega) {
    return Series.wave(data.times(), omega.getReal(), omega.getImaginary() - growth);
  }

  private Exponentials at(List<Complex> others) {
    return new Exponentials(data, growth, others, channels);
  }

  /** The same on the few combinations of channels that hold nearly all the signal. */
  Exponentials compressed(int most) {
    return new Exponentials(data, growth, frequencies, Series.leading(channels, most));
  }

  int terms() {
    return frequencies.size();
  }

  Complex frequency(int term) {
    return frequencies.get(term);
  }

  double start() {
    return data.times()[0];
  }

  double end() {
    return data.times()[data.size() - 1];
  }

  private List<Series> residuals() {
    List<Series> residuals = channels.stream().map(Series::copy).toList();
    residuals.forEach(residual -> residual.removeAlong(basis));
    return residuals;
  }

  /** The size of the residual relative to the data. */
  double misfit() {
    return Math.sqrt(Series.power(residuals()) / Series.power(channels));
  }

  /** The size of one term over the window, relative to the data. */
  double share(int term) {
    double power =
        channels.stream()
            .mapToDouble(channel -> Math.pow(coefficient(term, channel).norm(), 2))
            .sum();
    return Math.sqrt(
        power * Series.power(List.of(wave(frequencies.get(term)))) / Series.power(channels));
  }

  /**
   * The error of the first term's frequency. Only the noise that has the term's shape, and nearly
   * its frequency, can move it; so that is measured, in the leading channel and a few beats to each
   * side.
   */
  double formalError() {
    Series residual = residuals().get(0);
    double noise = 0;
    for (double beats : BEATS) {
      Series probe = wave(frequency(0).add(2 * Math.PI * beats / (end() - start())));
      probe.normalise();
      probe.removeAlong(basis);
      noise +=
          Math.pow(probe.dot(residual).norm(), 2)
              / Math.max(0.1, probe.dot(probe).getReal())
              / BEATS.length;
    }
    List<Series> others = new ArrayList<>(basis);
    double leverage = 0;
    for (int k = terms() - 1; k >= 0; k--) {
      Series slope = wave(frequency(k)).timesAge(data.times());
      slope.removeAlong(others);
      leverage = slope.normalise();
      others.add(slope);
    }
    return Math.sqrt(noise) / (coefficient(0, channels.get(0)).norm() * leverage);
  }

  /** A term's amplitude at the end of the window in each channel of any series with these times. */
  List<Complex> amplitudes(int term, Amplitudes series) {
    return Series.channels(series.slice(series.indexOf(start()), series.indexOf(end())), growth)
        .stream()
        .map(channel -> coefficient(term, channel))
        .toList();
  }

  private Complex coefficient(int term, Series channel) {
    Complex[] values = channel.copy().removeAlong(basis);
    for (int k = values.length - 1; k >= term; k--) {
      for (int j = k + 1; j < values.length; j++) {
        values[k] = values[k].subtract(factor[j][k].multiply(values[j]));
      }
      values[k] = values[k].divide(factor[k][k]);
    }
    return values[term];
  }

  /**
   * With one more term: the one, of a grid that covers what the times resolve, that explains most.
   */
  Exponentials extended() {
    double span = end() - start();
    double reach = Math.min(Math.PI * (data.size() - 1) / span, 2 * frequency(0).norm());
    List<Series> residuals = residuals();
    Complex best = Complex.ZERO;
    double most = -1;
    for (double decay : new double[] {0, 2, 6, 18}) {
      double step = Math.max(1.5 + decay / 3, reach * span / 200) / span;
      for (double offset = -reach; offset <= reach; offset += step) {
        Complex omega = new Complex(frequency(0).getReal() + offset, growth - decay / span);
        Series term = wave(omega);
        term.normalise();
        term.removeAlong(basis);
        double gain =
            term.normalise() < 1e-3
                ? 0
                : residuals.stream()
                    .mapToDouble(residual -> Math.pow(term.dot(residual).norm(), 2))
                    .sum();
        if (gain > most) {
          most = gain;
          best = omega;
        }
      }
    }
    return at(Stream.concat(frequencies.stream(), Stream.of(best)).toList());
  }

  /** With the frequencies that fit best nearby, or nothing if the search does not settle. */
  Optional<Exponentials> polished() {
    double[] start =
        frequencies.stream()
            .flatMapToDouble(omega -> DoubleStream.of(omega.getReal(), omega.getImaginary()))
            .toArray();
    try {
      Exponentials result =
          at(
              unpack(
                  new LevenbergMarquardtOptimizer()
                      .withCostRelativeTolerance(1e-5)
                      .withParameterRelativeTolerance(1e-11)
                      .withInitialStepBoundFactor(0.1)
                      .optimize(
                          new LeastSquaresBuilder()
                              .start(start)
                              .target(new double[2 * data.size() * channels.size()])
                              .model(this::linearised)
                              .maxEvaluations(80)
                              .maxIterations(80)
                              .build())
                      .getPoint()
                      .toArray()));
      return Double.isFinite(result.misfit()) ? Optional.of(result) : Optional.empty();
    } catch (MathRuntimeException e) {
      return Optional.empty();
    }
  }

  private static List<Complex> unpack(double[] parts) {
    return IntStream.range(0, parts.length / 2)
        .mapToObj(k -> new Complex(parts[2 * k], parts[2 * k + 1]))
        .toList();
  }

  /** The residual and Kaufman's (1975) approximation to its derivatives. */
  private Pair<RealVector, RealMatrix> linearised(RealVector point) {
    Exponentials there = at(unpack(point.toArray()));
    int n = data.size();
    double scale = 1 / Math.sqrt(Series.power(channels));
    double[] values = new double[2 * n * channels.size()];
    double[][] slopes = new double[values.length][2 * terms()];
    List<Series> residuals = there.residuals();
    for (int k = 0; k < terms(); k++) {
      Series slope = there.wave(there.frequency(k)).timesAge(data.times());
      slope.removeAlong(there.basis);
      for (int c = 0; c < channels.size(); c++) {
        Complex a = there.coefficient(k, channels.get(c)).multiply(scale);
        for (int t = 0; t < n; t++) {
          int row = 2 * (c * n + t);
          double re = a.getReal() * slope.re()[t] - a.getImaginary() * slope.im()[t];
          double im = a.getReal() * slope.im()[t] + a.getImaginary() * slope.re()[t];
          slopes[row][2 * k] = -im;
          slopes[row + 1][2 * k] = re;
          slopes[row][2 * k + 1] = -re;
          slopes[row + 1][2 * k + 1] = -im;
          values[row] = scale * residuals.get(c).re()[t];
          values[row + 1] = scale * residuals.get(c).im()[t];
        }
      }
    }
    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
  }
}
