package org.discmodes.nbody.simulation;

import org.discmodes.model.BadInputException;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.StellarDisc;

/**
 * How the particles are divided. They form independent samples of the whole disc, whose differences
 * measure the sampling error; a sample has orbits, an orbit has radial phases, and each phase is
 * copied round a ring.
 *
 * @param orbits the orbits in each sample
 * @param phases the radial phases on each orbit
 * @param ringSize the copies of each phase
 */
record Layout(int orbits, int phases, int ringSize) {
  static final int SAMPLES = 4;

  /**
   * Chunks are the threads' units of work. Their number and their size in these units grow alike.
   */
  private static final int CHUNK = 1 << 14;

  private static final int MOST_CHUNKS_PER_SAMPLE = 8;

  /** Even phases cancel an orbit's lower radial harmonics at all times; but they cost orbits. */
  static Layout of(Disc disc, SimulationSettings settings, int ringSize) {
    long rings = settings.particles / ((long) SAMPLES * ringSize);
    if (rings < 1) {
      throw new BadInputException(
          "rings of "
              + ringSize
              + " need at least "
              + SAMPLES * ringSize
              + " particles, but there are "
              + settings.particles);
    }
    int phases =
        settings.sampling == Sampling.QUIET && disc instanceof StellarDisc
            ? (int) Math.min(rings, Math.max(2, Math.rint(Math.cbrt((double) rings) / 12)))
            : 1;
    return new Layout((int) (rings / phases), phases, ringSize);
  }

  int perSample() {
    return orbits * phases * ringSize;
  }

  long particles() {
    return (long) SAMPLES * perSample();
  }

  /** Depends on the particles alone, so that the order of sums does not depend on the threads. */
  int chunks() {
    return SAMPLES
        * Math.max(
            1, Math.min(MOST_CHUNKS_PER_SAMPLE, (int) Math.sqrt((double) perSample() / CHUNK)));
  }
}
