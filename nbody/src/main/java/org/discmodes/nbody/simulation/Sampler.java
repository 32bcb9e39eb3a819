package org.discmodes.nbody.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Disc;

/** Fills the particles of a layout from a disc's distribution function. */
final class Sampler {
  private final OrbitChooser chooser;
  private final Layout layout;
  private final Sampling sampling;
  private final Lattice lattice;

  private Sampler(Disc disc, Layout layout, Sampling sampling) {
    chooser = new OrbitChooser(disc);
    this.layout = layout;
    this.sampling = sampling;
    lattice = Lattice.of(layout.orbits());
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

  private void fill(List<Block> blocks, SplittableRandom random) {
    double[] shift = random.doubles(3).toArray();
    int index = 0;
    for (int i = 0; i < layout.orbits(); i++) {
      double[] point =
          sampling == Sampling.QUIET ? lattice.point(i, shift) : random.doubles(3).toArray();
      // Folding the second coordinate makes the integrand periodic, which a lattice needs.
      OrbitChooser.Choice orbit = chooser.choose(point[0], 1 - Math.abs(2 * point[1] - 1));
      for (int phase = 0; phase < layout.phases(); phase++) {
        placeRing(blocks, index, orbit, (phase + point[2]) / layout.phases(), random.nextDouble());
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
