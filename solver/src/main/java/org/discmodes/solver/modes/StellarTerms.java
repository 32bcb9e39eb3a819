package org.discmodes.solver.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Text;
import org.discmodes.model.disc.StellarDisc;
import org.discmodes.model.math.GaussRule;

/**
 * The response of a collisionless disc: (2π)² ∫ dE dL/Ω_r Σ_l (ν F_E − m F_L) W Wᵀ/(ν − ω).
 *
 * <p>Orbits lie on lines of fixed L/L_c(E), at Gauss nodes for each sign of L, with the trapezoid
 * rule in a stretched ln r_c(E) along each. The lines are staggered, so that their aliasing of a
 * narrow resonance cancels. One more line, at L = 0, carries any jump of F.
 */
final class StellarTerms implements TermSource {
  /** ln(r_c/scale) = STRETCH sinh(t/STRETCH), from r_c ≈ 0.002 to 3000 scale radii. */
  private static final double STRETCH = 3;

  private static final double FIRST = -4.4;
  private static final double LAST = 5.1;
  private static final double STAGGER = (Math.sqrt(5) - 1) / 2;

  /** The circularity that stands for L = 0. */
  private static final double RADIAL = 1e-8;

  private static final int PILOT_NODES = 16;
  private static final int BATCH = 8;

  private final StellarDisc disc;
  private final int m;
  private final Basis basis;
  private final Resolution resolution;
  private final GaussRule rule;
  private final double frequencyScale;
  private final Map<Integer, Orbit.Nodes> nodes = new ConcurrentHashMap<>();

  StellarTerms(StellarDisc disc, int m, Basis basis, Resolution resolution) {
    this.disc = disc;
    this.m = m;
    this.basis = basis;
    this.resolution = resolution;
    rule = new GaussRule(resolution.momenta());
    frequencyScale = TermSource.frequencyScale(disc);
  }

  @Override
  public int parts() {
    return (int) Math.ceil((LAST - FIRST) / resolution.orbitStep());
  }

  @Override
  public List<Term> terms(int part) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < rule.size(); i++) {
      double place = part + i * STAGGER % 1;
      addOrbit(place, rule.node(i), rule.weight(i), terms);
      addOrbit(place, -rule.node(i), rule.weight(i), terms);
    }
    addOrbit(part, RADIAL, 0, terms);
    return terms;
  }

  /**
   * Adds one orbit of a line with that width in circularity; a width of 0 marks the line at L = 0.
   */
  private void addOrbit(double place, double circularity, double width, List<Term> terms) {
    double t = (FIRST + place * resolution.orbitStep()) / STRETCH;
    double radius = disc.scaleRadius() * Math.exp(STRETCH * Math.sinh(t));
    double speed = radius * Math.sqrt(disc.angularSpeedSquared(radius));
    double energy = disc.potential(radius) - speed * speed / 2;
    double momentum = circularity * radius * speed;
    double cell =
        2
            * Math.PI
            * Math.PI
            * radius
            * radius
            * disc.epicyclicSquared(radius)
            * Math.cosh(t)
            * resolution.orbitStep();
    double byEnergy = 0;
    double byMomentum;
    if (width == 0) {
      byMomentum =
          cell
              * (disc.distribution(energy, 1e-6 * momentum)
                  - disc.distribution(energy, -1e-6 * momentum));
    } else {
      StellarDisc.Gradient gradient = disc.gradient(energy, momentum);
      byEnergy = cell * width * radius * speed * gradient.byEnergy();
      byMomentum = cell * width * radius * speed * gradient.byMomentum();
    }
    if (!Double.isFinite(byEnergy + byMomentum) || !(cell > 0)) {
      throw new BadInputException(
          "disc "
              + disc.name()
              + " has no stable circular orbit or no finite distribution function at r = "
              + Text.number(radius, 4));
    }
    // The most that the orbit can add to M, for each unit of |W|².
    double strength = Math.abs(byEnergy) + m * Math.abs(byMomentum) / frequencyScale;
    if (strength * basis.size() * radius / (disc.scaleRadius() * speed) * frequencyScale
        < resolution.cutoff() * 1e-3) {
      return;
    }
    Orbit.Bounds bounds = Orbit.Bounds.of(disc, radius, circularity);
    Orbit pilot = orbit(bounds, PILOT_NODES);
    strength /= pilot.radialFrequency;
    if (strength * power(pilot, weighted(pilot)) < resolution.cutoff()) {
      return;
    }
    int reach = reach(pilot, bounds);
    addResonances(
        orbit(bounds, nodesFor(pilot, bounds, reach)),
        reach,
        byEnergy,
        byMomentum,
        resolution.cutoff() / strength,
        terms);
  }

  private Orbit orbit(Orbit.Bounds bounds, int count) {
    return new Orbit(disc, bounds, nodes.computeIfAbsent(count, Orbit.Nodes::new));
  }

  /** The radians per unit χ by which basis functions and m(φ − θ_φ) can turn at a node. */
  private double phaseRate(Orbit pilot, Orbit.Bounds bounds, int k) {
    double r = pilot.radius[k];
    double spin = Math.abs(bounds.momentum() / (r * r) - pilot.azimuthalFrequency);
    return basis.wavenumber(r) * bounds.extent() * Math.sin(Math.PI * (k + 0.5) / PILOT_NODES)
        + m * spin * pilot.share[k] * PILOT_NODES / pilot.radialFrequency;
  }

  /** The highest |l| that the basis can excite on this orbit, up to the resolution's limit. */
  private int reach(Orbit pilot, Orbit.Bounds bounds) {
    double fastest = 0;
    for (int k = 0; k < PILOT_NODES; k++) {
      fastest = Math.max(fastest, phaseRate(pilot, bounds, k) / (pilot.share[k] * PILOT_NODES));
    }
    return (int) Math.min(resolution.resonances(), 1.5 * fastest + 8);
  }

  /** Enough nodes for the midpoint rule, which is exact below twice their number. */
  private int nodesFor(Orbit pilot, Orbit.Bounds bounds, int reach) {
    double fastest = 0;
    for (int k = 0; k < PILOT_NODES; k++) {
      fastest =
          Math.max(fastest, phaseRate(pilot, bounds, k) + reach * pilot.share[k] * PILOT_NODES);
    }
    int count = (int) (0.55 * fastest + 6 * bounds.extent() + basis.size() / 8.0 + 8);
    int grain = Math.max(8, Integer.highestOneBit(count) / 4);
    return (count + grain - 1) / grain * grain;
  }

  /** The basis along the orbit, each value times its share of time. */
  private double[][] weighted(Orbit orbit) {
    double[][] values = new double[basis.size()][orbit.radius.length];
    basis.evaluate(orbit.radius, orbit.radius.length, values);
    Products.scale(values, orbit.share, orbit.share.length, values);
    return values;
  }

  /** The time average of Σ ψ_n², which by Parseval's theorem is the sum of |W|² over all l. */
  private static double power(Orbit orbit, double[][] weighted) {
    double[] squares = new double[orbit.share.length];
    for (double[] row : weighted) {
      addSquares(row, squares);
    }
    double sum = 0;
    for (int k = 0; k < squares.length; k++) {
      sum += squares[k] / orbit.share[k];
    }
    return sum;
  }

  private static void addSquares(double[] row, double[] squares) {
    for (int k = 0; k < squares.length; k++) {
      squares[k] += row[k] * row[k];
    }
  }

  /** Adds l = 0, −1, 1, −2, … until the power that is left is negligible. */
  private void addResonances(
      Orbit orbit,
      int reach,
      double byEnergy,
      double byMomentum,
      double negligible,
      List<Term> terms) {
    double[][] values = weighted(orbit);
    double left = power(orbit, values);
    ResonanceWaves waves = new ResonanceWaves(orbit, m, BATCH);
    for (int first = 0; first <= 2 * reach && left > negligible; first += BATCH) {
      double[][] amplitudes = new double[BATCH][basis.size()];
      Products.add(waves.next(), values, orbit.radius.length, amplitudes);
      for (int i = 0; i < BATCH && first + i <= 2 * reach; i++) {
        int l = ResonanceWaves.order(first + i);
        double frequency = l * orbit.radialFrequency + m * orbit.azimuthalFrequency;
        double power = Products.dot(amplitudes[i], amplitudes[i]);
        double weight = (frequency * byEnergy - m * byMomentum) / orbit.radialFrequency;
        left -= power;
        if (power > negligible / BATCH) {
          terms.add(new Term(l, frequency, weight, amplitudes[i], Math.abs(weight) * power));
        }
      }
    }
  }
}
