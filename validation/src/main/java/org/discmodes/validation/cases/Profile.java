package org.discmodes.validation.cases;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A complex function of radius.
 *
 * @param radii rising radii
 * @param re the real parts
 * @param im the imaginary parts
 */
public record Profile(double[] radii, double[] re, double[] im) {
  /** From its values at the radii. */
  public static Profile of(double[] radii, List<Complex> values) {
    return new Profile(
        radii,
        values.stream().mapToDouble(Complex::getReal).toArray(),
        values.stream().mapToDouble(Complex::getImaginary).toArray());
  }

  /** A function sampled at even steps out to a radius. */
  public static Profile sample(DoubleFunction<Complex> function, double extent) {
    double[] radii = IntStream.rangeClosed(0, 200).mapToDouble(i -> extent * i / 200).toArray();
    return of(
        radii,
        Arrays.stream(radii).mapToObj(r -> function.apply(Math.max(r, 1e-9 * extent))).toList());
  }

  /** The value by linear interpolation; 0 beyond the last radius. */
  public Complex at(double radius) {
    int found = Arrays.binarySearch(radii, radius);
    int cell = Math.max(0, found >= 0 ? found : -found - 2);
    if (cell >= radii.length - 1) {
      return Complex.ZERO;
    }
    double w = (radius - radii[cell]) / (radii[cell + 1] - radii[cell]);
    return new Complex(
        re[cell] + w * (re[cell + 1] - re[cell]), im[cell] + w * (im[cell + 1] - im[cell]));
  }
}
