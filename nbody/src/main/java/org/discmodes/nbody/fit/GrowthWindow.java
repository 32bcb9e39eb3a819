package org.discmodes.nbody.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A stretch of time in which one shape grows and turns at a steady rate.
 *
 * @param first the index of its first time
 * @param last the index of its last
 * @param omega the frequency, from straight lines through the logarithm and the phase
 * @param misfit the root-mean-square relative residual
 */
record GrowthWindow(int first, int last, Complex omega, double misfit) {
  static final int FEWEST_TIMES = 8;

  /**
   * The least growth, in e-folds, that counts. Swing-amplified noise is not this steady for this
   * long.
   */
  static final double LEAST_GROWTH = 2.5;

  private static final double LARGEST_MISFIT = 0.25;

  /** A rough stretch must grow for longer, as noise on a power law can mimic three e-folds. */
  private static final double GROWTH_PER_MISFIT = 8;

  /** The window's halves agree on ω within this share of the growth rate; a power law does not. */
  private static final double STEADINESS = 0.2;

  /** At its end a mode stands this far above all that came before the window. */
  private static final double PROMINENCE = 5;

  private static final int ENDS = 32;

  /** The mode's shape holds at least this share of the amplitude at the window's end. */
  private static final double DOMINANCE = 0.5;

  private static final double NEARLY = 2;
  private static final int SHAPES = 3;

  /** Of all windows that qualify, in any of the leading shapes, the one that fixes ω best. */
  static Optional<GrowthWindow> best(Amplitudes data) {
    List<GrowthWindow> windows =
        data.projections(SHAPES).stream()
            .flatMap(shape -> candidates(shape, data).stream())
            .toList();
    // The misfit of a window is itself noisy, so one that goes on later and fits nearly as well is
    // taken.
    return windows.stream()
        .min(Comparator.comparingDouble(w -> w.uncertainty(data)))
        .flatMap(
            best ->
                windows.stream()
                    .filter(w -> w.uncertainty(data) <= NEARLY * best.uncertainty(data))
                    .max(
                        Comparator.comparingInt(GrowthWindow::last)
                            .thenComparing(w -> -w.uncertainty(data))));
  }

  /** Proportional to the error in ω if the residual is noise. */
  private double uncertainty(Amplitudes data) {
    return (misfit + 1e-12) / Math.pow(data.times()[last] - data.times()[first], 1.5);
  }

  private static List<GrowthWindow> candidates(Amplitudes shape, Amplitudes whole) {
    double[] norms = IntStream.range(0, shape.size()).mapToDouble(shape::norm).toArray();
    double[] turns =
        IntStream.range(1, shape.size())
            .mapToDouble(t -> shape.overlap(t - 1, t).getArgument())
            .toArray();
    int[] ends =
        IntStream.rangeClosed(0, ENDS)
            .map(i -> (int) ((long) i * (shape.size() - 1) / ENDS))
            .distinct()
            .toArray();
    List<GrowthWindow> windows = new ArrayList<>();
    for (int first : ends) {
      double before = Arrays.stream(norms, 0, first + 1).max().orElseThrow();
      for (int last : ends) {
        if (last - first + 1 >= FEWEST_TIMES
            && norms[last] > Math.max(PROMINENCE * before, DOMINANCE * whole.norm(last))) {
          measure(shape, norms, turns, first, last).ifPresent(windows::add);
        }
      }
    }
    return windows;
  }

  private static Optional<GrowthWindow> measure(
      Amplitudes data, double[] norms, double[] turns, int first, int last) {
    double[] times = Arrays.copyOfRange(data.times(), first, last + 1);
    int n = times.length;
    double[] logs = Arrays.stream(norms, first, last + 1).map(Math::log).toArray();
    double[] phases = unwrap(times, Arrays.copyOfRange(turns, first, last));
    Complex omega = frequency(times, phases, logs, 0, n);
    double drift =
        frequency(times, phases, logs, 0, n / 2 + 1)
            .subtract(frequency(times, phases, logs, n / 2 - 1, n))
            .norm();
    if (!(omega.getImaginary() * (times[n - 1] - times[0]) >= LEAST_GROWTH
        && drift < STEADINESS * omega.getImaginary())) {
      return Optional.empty();
    }
    double misfit =
        new Exponentials(data.slice(first, last), omega.getImaginary(), List.of(omega)).misfit();
    return misfit < LARGEST_MISFIT
            && omega.getImaginary() * (times[n - 1] - times[0])
                >= LEAST_GROWTH + GROWTH_PER_MISFIT * misfit
        ? Optional.of(new GrowthWindow(first, last, omega, misfit))
        : Optional.empty();
  }

  /**
   * Sums the turns between times. The shortest steps give the rate that settles the longer ones.
   */
  private static double[] unwrap(double[] times, double[] turns) {
    double[] gaps =
        IntStream.range(0, turns.length).mapToDouble(t -> times[t + 1] - times[t]).toArray();
    double shortGap =
        Arrays.stream(gaps).sorted().skip(gaps.length / 3).findFirst().orElseThrow() * 1.001;
    double rate =
        IntStream.range(0, gaps.length)
                .filter(t -> gaps[t] <= shortGap)
                .mapToDouble(t -> turns[t])
                .sum()
            / Arrays.stream(gaps).filter(gap -> gap <= shortGap).sum();
    double[] phases = new double[times.length];
    for (int t = 0; t < gaps.length; t++) {
      phases[t + 1] =
          phases[t] + rate * gaps[t] + Math.IEEEremainder(turns[t] - rate * gaps[t], 2 * Math.PI);
    }
    return phases;
  }

  private static Complex frequency(
      double[] times, double[] phases, double[] logs, int from, int to) {
    double mean = Arrays.stream(times, from, to).average().orElseThrow();
    double spread = 0;
    double turning = 0;
    double growth = 0;
    for (int t = from; t < to; t++) {
      spread += (times[t] - mean) * (times[t] - mean);
      turning += (times[t] - mean) * phases[t];
      growth += (times[t] - mean) * logs[t];
    }
    return new Complex(-turning / spread, growth / spread);
  }
}
