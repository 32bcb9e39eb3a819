package org.discmodes.nbody.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Disc;

/** Fills the particles of a layout from a disc's distribution function. */
final class Sampler {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final OrbitChooser chooser;
  private final Layout layout;
  private final Sampling sampling;
  private final int generator;

  private Sampler(Disc disc, Layout layout, Sampling sampling) {
    chooser = new OrbitChooser(disc);
    this.layout = layout;
    this.sampling = sampling;
    generator = latticeGenerator(layout.orbits());
  }

  /** The blocks of each sample. */
  static List<List<Block>> sample(
      Disc disc, Layout layout, SimulationSettings settings, Workers workers) {
    Sampler sampler = new Sampler(disc, layout, settings.sampling);
    List<List<Block>> samples = Block.allocate(layout);
    SplittableRandom root = new SplittableRandom(settings.seed);
    List<SplittableRandom> streams = Stream.generate(root::split).limit(samples.size()).toList();
    workers.forEach(samples.size(), i -> sampler.fill(samples.get(i), streams.get(i)));
    return samples;
  }

  /**
   * The z for which the points (i, iz)/n cover the square most evenly: the one whose continued
   * fraction z/n has the smallest sum of terms. Such a lattice integrates a smooth function as n⁻²,
   * where a Sobol sequence reaches n^−1.5.
   */
  static int latticeGenerator(int n) {
    int best = 1;
    long lowest = Long.MAX_VALUE;
    for (int z = n / 4 + 1; z <= Math.min(n / 2, n / 4 + 200_000); z++) {
      long sum = 0;
      int a = n;
      int b = z;
      while (b > 0) {
        sum += (long) (a / b) * (a / b);
        int rest = a % b;
        a = b;
        b = rest;
      }
      if (a == 1 && sum < lowest) {
        lowest = sum;
        best = z;
      }
    }
    return best;
  }

  private void fill(List<Block> blocks, SplittableRandom random) {
    int n = layout.orbits();
    double[] shift = random.doubles(3).toArray();
    int index = 0;
    for (int i = 0; i < n; i++) {
      boolean quiet = sampling == Sampling.QUIET;
      double u = quiet ? (i + shift[0]) / n : random.nextDouble();
      double v =
          quiet ? ((double) ((long) i * generator % n) / n + shift[1]) % 1 : random.nextDouble();
      double offset =
          quiet ? (i * GOLDEN * GOLDEN * Math.sqrt(2) + shift[2]) % 1 : random.nextDouble();
      // Folding v makes the integrand periodic, which a lattice needs.
      OrbitChooser.Choice orbit = chooser.choose(u, 1 - Math.abs(2 * v - 1));
      for (int phase = 0; phase < layout.phases(); phase++) {
        placeRing(blocks, index, orbit, (phase + offset) / layout.phases(), random.nextDouble());
        index += layout.ringSize();
      }
    }
  }

  private void placeRing(
      List<Block> blocks, int first, OrbitChooser.Choice orbit, double phase, double turn) {
    double[] state = orbit.path().at(phase);
    double r = state[0];
    double around = orbit.path().momentum() / r;
    for (int copy = 0; copy < layout.ringSize(); copy++) {
      double angle = 2 * Math.PI * (copy + turn) / layout.ringSize();
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      Block block = blocks.get((first + copy) / Block.SIZE);
      int k = (first + copy) % Block.SIZE;
      block.x[k] = r * cos;
      block.y[k] = r * sin;
      block.vx[k] = state[1] * cos - around * sin;
      block.vy[k] = state[1] * sin + around * cos;
      block.mass[k] = orbit.mass() / layout.particles();
    }
  }
}
