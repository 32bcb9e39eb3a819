package org.discmodes.validation.cases;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.discmodes.model.Text;
import org.discmodes.nbody.fit.FittedMode;
import org.discmodes.solver.modes.Mode;

/**
 * A measured or computed ω.
 *
 * @param re Re ω
 * @param im Im ω
 * @param error its absolute error
 */
public record Frequency(double re, double im, double error) {
  /** From linear theory. */
  public static Frequency of(Mode mode) {
    return new Frequency(mode.re(), mode.im(), mode.error());
  }

  /** From a fit. */
  public static Frequency of(FittedMode mode) {
    return new Frequency(mode.re(), mode.im(), mode.error());
  }

  /** |ω|. */
  public double size() {
    return Math.hypot(re, im);
  }

  /** |ω − ω′|. */
  public double distance(Frequency other) {
    return Math.hypot(re - other.re, im - other.im);
  }

  /**
   * The mean of several, with the standard error that their scatter gives; one alone keeps its own.
   */
  public static Frequency mean(List<Frequency> values) {
    return new Frequency(
        average(values, Frequency::re),
        average(values, Frequency::im),
        values.size() == 1 ? values.get(0).error : scatter(values) / Math.sqrt(values.size()));
  }

  /** The standard deviation in the complex plane of at least two. */
  public static double scatter(List<Frequency> values) {
    Frequency centre =
        new Frequency(average(values, Frequency::re), average(values, Frequency::im), 0);
    return Math.sqrt(
        values.stream().mapToDouble(value -> Math.pow(value.distance(centre), 2)).sum()
            / (values.size() - 1));
  }

  private static double average(List<Frequency> values, ToDoubleFunction<Frequency> part) {
    return values.stream().mapToDouble(part).average().orElseThrow();
  }

  @Override
  public String toString() {
    return Text.format("%.5f%+.5fi", re, im);
  }
}
