package org.discmodes.nbody.simulation;

/** One thread's working arrays for a block of particles. */
final class Scratch {
  /** Adding this rounds a number and leaves it in the low bits, in vector code and with no cast. */
  static final double ROUNDER = 0x1.8p52;

  /** r and 1/(r(r + a)). Computing them twice a step is faster than fetching them from memory. */
  final double[] radius = column();

  final double[] reciprocal = column();

  /** The place u on the radial grid: its cell plus {@link #ROUNDER}, and the rest. */
  final double[] cell = column();

  final double[] share = column();

  /** cos φ and sin φ. */
  final double[] cos = column();

  final double[] sin = column();

  /**
   * cos mφ and sin mφ of the harmonic at hand; on the mesh, the first holds the azimuthal place.
   */
  final double[] waveCos = column();

  final double[] waveSin = column();

  /** The grid potential's derivatives by u and by φ. */
  final double[] byPlace = column();

  final double[] byAngle = column();

  /** Ω² of the exact axisymmetric force. */
  final double[] pull = column();

  /** Each particle's own step. */
  final double[] step = column();

  /** The particles of one zone, packed together, and where they came from. */
  final Block packed = new Block(Block.SIZE);

  final int[] origin = new int[Block.SIZE];

  /** Takes the result of {@link Block#prefetch}, so that the JIT keeps the reads. */
  double prefetched;

  /** The whole number that a sum with {@link #ROUNDER} holds. */
  static int index(double rounded) {
    return (int) Double.doubleToRawLongBits(rounded);
  }

  /** Padded, so that columns are not 4 KiB apart, where the processor confuses their addresses. */
  private static double[] column() {
    return new double[Block.SIZE + 24];
  }
}
