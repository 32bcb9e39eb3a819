package org.discmodes.nbody.fit;

import java.util.List;
import org.hipparchus.complex.Complex;

/** A mode measured in amplitudes, proportional to exp(−iωt). Immutable. */
public final class FittedMode {
  private final Exponentials model;
  private final int term;
  private final double error;

  FittedMode(Exponentials model, int term, double error) {
    this.model = model;
    this.term = term;
    this.error = error;
  }

  /** Re ω, which is m times the pattern speed. */
  public double re() {
    return model.frequency(term).getReal();
  }

  /** Im ω, the growth rate. */
  public double im() {
    return model.frequency(term).getImaginary();
  }

  /** The expected root-mean-square error in ω. */
  public double error() {
    return error;
  }

  /** The time at which the fitted window starts. */
  public double start() {
    return model.start();
  }

  /** The time at which the fitted window ends. */
  public double end() {
    return model.end();
  }

  /** The same mode with another error. */
  public FittedMode withError(double value) {
    return new FittedMode(model, term, value);
  }

  /** The mode's amplitude at the window's end in each channel of a series with the fitted times. */
  public List<Complex> shapeIn(Amplitudes series) {
    return model.amplitudes(term, series);
  }
}
