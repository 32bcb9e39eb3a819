package org.discmodes.nbody.simulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Particles few enough to stay in cache through all the passes of a step. */
final class Block {
  static final int SIZE = 1024;

  final double[] x;
  final double[] y;
  final double[] vx;
  final double[] vy;
  final double[] mass;

  /** Each particle takes 2^zone substeps. */
  final byte[] zone;

  /** Bit z is set if a particle is in zone z. */
  int zonesInUse = 1;

  Block(int count) {
    x = new double[count];
    y = new double[count];
    vx = new double[count];
    vy = new double[count];
    mass = new double[count];

    zone = new byte[count];
  }

  int count() {
    return x.length;
  }

  List<double[]> columns() {
    return List.of(x, y, vx, vy, mass);
  }

  /**
   * Reads one number from each cache line, and returns their sum. Asking for all five columns at
   * once brings them from memory faster than the passes do one by one.
   */
  double prefetch() {
    double sum = 0;
    for (int k = 0; k < x.length; k += 8) {
      sum += x[k] + y[k] + vx[k] + vy[k] + mass[k];
    }
    return sum;
  }

  void noteZones() {
    zonesInUse = 0;
    for (byte z : zone) {
      zonesInUse |= 1 << z;
    }
  }

  /** Empty blocks for each sample of a layout. */
  static List<List<Block>> allocate(Layout layout) {
    int total = layout.perSample();
    return Stream.generate(
            () ->
                IntStream.range(0, (total + SIZE - 1) / SIZE)
                    .mapToObj(i -> new Block(Math.min(SIZE, total - i * SIZE)))
                    .toList())
        .limit(Layout.SAMPLES)
        .toList();
  }
}
