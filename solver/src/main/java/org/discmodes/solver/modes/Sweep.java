package org.discmodes.solver.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Progress;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.Workers;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;
import org.hipparchus.complex.Complex;

/** Follows zeros through softening length by continuation, in steps too short to change zeros. */
final class Sweep {
  /**
   * A step may miss its prediction by this share of the growth rate, and of the zero's clearance.
   */
  private static final double MISS = 0.08;

  /** A mode that cannot be followed in steps of this share of the sweep's spacing is lost. */
  private static final double SHORTEST = 1e-4;

  private final List<Kernel> kernels;
  private final LengthScale scale;
  private final List<Double> lengths;
  private final List<Integer> ranks;
  private final SolverSettings settings;

  Sweep(
      List<Kernel> kernels,
      LengthScale scale,
      List<Double> lengths,
      List<Integer> ranks,
      SolverSettings settings) {
    Require.whole("the number of lengths", lengths.size(), 1, 10_000);
    for (int i = 1; i < lengths.size(); i++) {
      if (!(lengths.get(i) > lengths.get(i - 1))) {
        throw new BadInputException(
            "lengths must rise, but "
                + Text.number(lengths.get(i))
                + " follows "
                + Text.number(lengths.get(i - 1)));
      }
    }
    for (Kernel kernel : kernels) {
      Softening.of(kernel, lengths.get(0), scale);
      Softening.of(kernel, lengths.get(lengths.size() - 1), scale);
    }
    ranks.forEach(rank -> Require.whole("a mode's number", rank, 1, 1000));
    this.kernels = kernels;
    this.scale = scale;
    this.lengths = lengths;
    this.ranks = ranks;
    this.settings = settings;
  }

  List<Track> run(
      Response fine,
      Response coarse,
      Function<Dispersion, List<Complex>> finder,
      Workers workers,
      Progress progress) {
    List<Follower> followers = new ArrayList<>();
    List<Complex> zeros = List.of();
    for (int k = 0; k < kernels.size(); k++) {
      if (k == 0 || lengths.get(0) > 0) {
        zeros =
            finder.apply(new Dispersion(fine, Softening.of(kernels.get(k), lengths.get(0), scale)));
      }
      for (int rank : ranks) {
        if (rank <= zeros.size() && zeros.get(rank - 1).getImaginary() > settings.minGrowth()) {
          followers.add(new Follower(kernels.get(k), rank, zeros.get(rank - 1), fine, coarse));
        }
      }
    }
    for (int i = 0; i < lengths.size(); i++) {
      double length = lengths.get(i);
      workers.forEach(followers.size(), f -> followers.get(f).visit(length));
      progress.update("sweep", (i + 1.0) / lengths.size());
    }
    return followers.stream()
        .map(f -> new Track(f.kernel.name(), f.rank, f.points, f.lost))
        .toList();
  }

  private final class Follower {
    private final Kernel kernel;
    private final int rank;
    private final double rawPerUnit;
    private final Response fine;
    private final Response coarse;
    private final List<Track.Point> points = new ArrayList<>();
    private Optional<String> lost = Optional.empty();
    private Dispersion function;
    private Complex omega;
    private Complex slope = Complex.ZERO;
    private double length = lengths.get(0);
    private double step;

    Follower(Kernel kernel, int rank, Complex omega, Response fine, Response coarse) {
      this.kernel = kernel;
      this.rank = rank;
      this.omega = omega;
      this.fine = fine;
      this.coarse = coarse;
      rawPerUnit = scale.rawPerUnit(kernel);
      function = new Dispersion(fine, softening(length));
      // With no slope yet, only a tiny first step is sure not to land on a neighbour by chance.
      step = 1e-3 * (lengths.get(lengths.size() - 1) - length);
    }

    private Softening softening(double at) {
      return new Softening(kernel, at * rawPerUnit);
    }

    void visit(double target) {
      double shortest = SHORTEST * Math.min(step, target - length);
      while (lost.isEmpty() && length < target) {
        if (omega.getImaginary() <= settings.minGrowth()) {
          break;
        }
        double next = Math.min(target, length + step);
        step = advance(next) ? 2 * step : (next - length) / 2;
        step = Math.min(step, lengths.get(lengths.size() - 1));
        if (step < shortest) {
          lost = Optional.of("it meets another mode at length " + Text.number(length, 4));
        }
      }
      if (lost.isEmpty() && omega.getImaginary() <= settings.minGrowth()) {
        double crossing =
            length - (omega.getImaginary() - settings.minGrowth()) / slope.getImaginary();
        lost =
            Optional.of(
                "its growth rate falls below "
                    + Text.number(settings.minGrowth())
                    + " at length "
                    + Text.number(crossing, 3));
      }
      if (lost.isEmpty()) {
        double error = ErrorEstimate.of(omega, function, new Dispersion(coarse, softening(target)));
        points.add(
            new Track.Point(
                target, target * rawPerUnit, Mode.of(omega, error, settings.tolerance())));
      }
    }

    private boolean advance(double next) {
      Complex predicted = omega.add(slope.multiply(next - length));
      if (predicted.subtract(omega).norm() > omega.getImaginary() / 2) {
        return false;
      }
      Dispersion there = new Dispersion(fine, softening(next));
      Optional<Zero> zero =
          Zero.near(there, predicted)
              .filter(
                  z ->
                      z.place().subtract(predicted).norm()
                          < MISS * Math.min(z.clearance(), omega.getImaginary()));
      if (zero.isPresent()) {
        slope = zero.get().place().subtract(omega).divide(next - length);
        omega = zero.get().place();
        length = next;
        function = there;
      }
      return zero.isPresent();
    }
  }
}
