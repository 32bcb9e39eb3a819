package org.discmodes.nbody.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discmodes.model.Text;
import org.hipparchus.complex.Complex;

/**
 * Finds the growing modes in amplitudes. It takes no frequency and no window: it looks for the
 * stretch of steady growth between the early noise and saturation, and then for further terms in
 * several longer windows. A slower mode is reported only if those windows agree on it.
 */
public final class ModeFitter {
  /** Where the longer windows start, as shares of the time up to the end of steady growth. */
  private static final double[] STARTS = {0.15, 0.25, 0.35, 0.45, 0.6};

  private static final int MOST_TERMS = 6;
  private static final int CHANNELS = 6;

  /** Windows whose errors are within this factor of the smallest are rivals. */
  private static final double RIVAL = 4;

  /**
   * A slower mode can bend a short window's ω by this share of the growth rate, unseen in its
   * misfit.
   */
  private static final double BEAT = 0.03;

  /** A further term must lower the misfit to this share. */
  private static final double WORTH = 0.8;

  /**
   * A slower mode stands this far above the misfit, in this many windows, which agree this well.
   */
  private static final double CLEAR = 5;

  private static final int WITNESSES = 3;
  private static final double AGREEMENT = 0.15;

  /** Sampling is called coarse if ω times the typical step, or the growth in it, exceeds these. */
  private static final double COARSE_TURN = Math.PI / 2;

  private static final double COARSE_GROWTH = 0.3;

  private ModeFitter() {}

  /** The modes, with the errors of the fit alone; or none, with the reason. */
  public static ModeFit fit(Amplitudes data) {
    if (data.size() < GrowthWindow.FEWEST_TIMES) {
      return ModeFit.none(
          "the run is too short, with "
              + data.size()
              + " recorded times where a fit needs "
              + GrowthWindow.FEWEST_TIMES);
    }
    Optional<GrowthWindow> found = GrowthWindow.best(data);
    if (found.isEmpty()) {
      return ModeFit.none(
          "the amplitude never grows steadily by a factor of "
              + Math.round(Math.exp(GrowthWindow.LEAST_GROWTH))
              + "; the disc is stable, or the run too short or too noisy");
    }
    GrowthWindow window = found.get();
    Exponentials single = single(data, window.first(), window.last(), window.omega());
    List<Exponentials> longer = new ArrayList<>();
    for (double share : STARTS) {
      int first = data.indexOf(data.times()[0] + share * (single.end() - data.times()[0]));
      if (window.last() - first >= 2 * GrowthWindow.FEWEST_TIMES) {
        longer.add(
            withFurtherTerms(
                single(data, first, window.last(), single.frequency(0)), window.last() - first));
      }
    }
    double leeway =
        3 * window.misfit() / (single.end() - single.start()) * Math.sqrt(12)
            + BEAT * window.omega().getImaginary();
    longer.removeIf(model -> model.frequency(0).subtract(single.frequency(0)).norm() > leeway);
    List<Exponentials> ranked =
        Stream.concat(Stream.of(single), longer.stream())
            .sorted(Comparator.comparingDouble(Exponentials::formalError))
            .toList();
    // Of the windows that are about as good as the best, take the one that the others agree with
    // most.
    double limit = RIVAL * ranked.get(0).formalError();
    List<Exponentials> rivals =
        ranked.stream().filter(model -> !(model.formalError() > limit)).toList();
    ToDoubleFunction<Exponentials> dissent =
        model ->
            rivals.stream()
                .mapToDouble(other -> other.frequency(0).subtract(model.frequency(0)).norm())
                .average()
                .orElseThrow();
    Exponentials best = Collections.min(rivals, Comparator.comparingDouble(dissent));
    double error =
        Math.hypot(Math.hypot(best.formalError(), dissent.applyAsDouble(best)), bias(best, longer));
    List<FittedMode> modes = new ArrayList<>(List.of(new FittedMode(best, 0, error)));
    modes.addAll(slowerModes(longer));
    return new ModeFit(modes, aliasing(data, window, best.frequency(0)));
  }

  /**
   * Terms that a model leaves out can bend it and not show in its formal error. This is its
   * distance from the nearest model with less than half its misfit, if there is one.
   */
  private static double bias(Exponentials model, List<Exponentials> others) {
    return others.stream()
        .filter(other -> other.misfit() < model.misfit() / 2)
        .mapToDouble(other -> other.frequency(0).subtract(model.frequency(0)).norm())
        .min()
        .orElse(0);
  }

  private static Exponentials single(Amplitudes data, int first, int last, Complex omega) {
    Exponentials model =
        new Exponentials(data.slice(first, last), omega.getImaginary(), List.of(omega))
            .compressed(CHANNELS);
    return model.polished().orElse(model);
  }

  private static Exponentials withFurtherTerms(Exponentials first, int times) {
    Exponentials model = first;
    while (model.terms() < Math.min(MOST_TERMS, times / GrowthWindow.FEWEST_TIMES)) {
      double limit = WORTH * model.misfit();
      Optional<Exponentials> next =
          model.extended().polished().filter(m -> m.misfit() < limit && keepsTermsApart(m));
      if (next.isEmpty()) {
        break;
      }
      model = next.get();
    }
    return model;
  }

  /**
   * Two terms that the window cannot tell apart would only bend the dominant one to fit the noise.
   */
  private static boolean keepsTermsApart(Exponentials model) {
    return IntStream.range(1, model.terms())
        .allMatch(
            k ->
                model.frequency(k).subtract(model.frequency(0)).norm()
                        * (model.end() - model.start())
                    > 2);
  }

  private static List<FittedMode> slowerModes(List<Exponentials> models) {
    List<FittedMode> candidates = new ArrayList<>();
    for (Exponentials model : models) {
      for (int k = 1; k < model.terms(); k++) {
        double growth = model.frequency(k).getImaginary();
        double span = model.end() - model.start();
        // Sampling noise grows with the dominant mode, so a term that grows as fast is not counted.
        if (growth * span > GrowthWindow.LEAST_GROWTH
            && growth < 0.95 * model.frequency(0).getImaginary()
            && model.share(k) > CLEAR * model.misfit()) {
          candidates.add(new FittedMode(model, k, 0));
        }
      }
    }
    List<FittedMode> modes = new ArrayList<>();
    while (!candidates.isEmpty()) {
      FittedMode centre =
          Collections.min(candidates, Comparator.comparingDouble(mode -> spread(mode, candidates)));
      double spread = spread(centre, candidates);
      if (spread > AGREEMENT * centre.im()) {
        break;
      }
      modes.add(centre.withError(spread));
      candidates.removeIf(mode -> distance(mode, centre) < 3 * AGREEMENT * centre.im());
    }
    modes.sort(Comparator.comparingDouble(mode -> -mode.im()));
    return modes;
  }

  /** The distance within which enough windows find this mode. */
  private static double spread(FittedMode mode, List<FittedMode> candidates) {
    return candidates.stream()
        .mapToDouble(other -> distance(mode, other))
        .sorted()
        .skip(WITNESSES - 1)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double distance(FittedMode a, FittedMode b) {
    return Math.hypot(a.re() - b.re(), a.im() - b.im());
  }

  private static List<String> aliasing(Amplitudes data, GrowthWindow window, Complex omega) {
    double[] gaps =
        IntStream.range(window.first(), window.last())
            .mapToDouble(t -> data.times()[t + 1] - data.times()[t])
            .sorted()
            .toArray();
    double gap = gaps[gaps.length / 3];
    return Math.abs(omega.getReal()) * gap < COARSE_TURN
            && omega.getImaginary() * gap < COARSE_GROWTH
        ? List.of()
        : List.of(
            Text.format(
                "the sampling could alias the frequency: with %.3g between times, Re omega is known"
                    + " only up to multiples of %.3g",
                gap, 2 * Math.PI / gap));
  }
}
