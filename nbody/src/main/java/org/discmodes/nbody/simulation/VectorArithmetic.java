package org.discmodes.nbody.simulation;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The passes fused and written with the Vector API. They do the same operations in the same order
 * as the plain loops, to which they leave any block that is not full.
 *
 * <p>The loops call no helper of ours: one that the JIT declined to inline would turn vectors into
 * objects.
 */
final class VectorArithmetic extends Arithmetic {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  private VectorArithmetic(RadialGrid grid) {
    super(grid);
  }

  /**
   * Returns the plain type, so that a caller can be verified without the Vector API being present.
   */
  static Arithmetic create(RadialGrid grid) {
    return new VectorArithmetic(grid);
  }

  @Override
  void locate(Block block, Scratch s) {
    if (block.count() != Block.SIZE) {
      super.locate(block, s);
      return;
    }
    for (int k = 0; k < Block.SIZE; k += LANES.length()) {
      DoubleVector radius = DoubleVector.fromArray(LANES, block.radius, k);
      DoubleVector reciprocal = DoubleVector.fromArray(LANES, block.reciprocal, k);
      DoubleVector place = radius.mul(radius).mul(reciprocal).mul(rings);
      DoubleVector cell = place.sub(0.5).add(Scratch.ROUNDER);
      DoubleVector inverse = reciprocal.mul(radius.add(half));
      cell.intoArray(s.cell, k);
      place.sub(cell.sub(Scratch.ROUNDER)).intoArray(s.share, k);
      DoubleVector.fromArray(LANES, block.x, k).mul(inverse).intoArray(s.cos, k);
      DoubleVector.fromArray(LANES, block.y, k).mul(inverse).intoArray(s.sin, k);
    }
  }

  @Override
  void turn(double[] fromCos, double[] fromSin, int count, Scratch s) {
    for (int k = 0; k < count; k += LANES.length()) {
      DoubleVector c = DoubleVector.fromArray(LANES, fromCos, k);
      DoubleVector d = DoubleVector.fromArray(LANES, fromSin, k);
      DoubleVector cos = DoubleVector.fromArray(LANES, s.cos, k);
      DoubleVector sin = DoubleVector.fromArray(LANES, s.sin, k);
      c.mul(cos).sub(d.mul(sin)).intoArray(s.waveCos, k);
      d.mul(cos).add(c.mul(sin)).intoArray(s.waveSin, k);
    }
  }

  @Override
  void addHarmonic(double m, boolean first, int count, Scratch s) {
    if (!first) {
      super.addHarmonic(m, false, count, s);
      return;
    }
    double[] re = s.corners[0];
    double[] im = s.corners[1];
    double[] risesRe = s.corners[2];
    double[] risesIm = s.corners[3];
    for (int k = 0; k < count; k += LANES.length()) {
      DoubleVector riseRe = DoubleVector.fromArray(LANES, risesRe, k);
      DoubleVector riseIm = DoubleVector.fromArray(LANES, risesIm, k);
      DoubleVector share = DoubleVector.fromArray(LANES, s.share, k);
      DoubleVector cos = DoubleVector.fromArray(LANES, s.waveCos, k);
      DoubleVector sin = DoubleVector.fromArray(LANES, s.waveSin, k);
      riseRe.mul(cos).sub(riseIm.mul(sin)).intoArray(s.byPlace, k);
      DoubleVector.fromArray(LANES, re, k)
          .add(share.mul(riseRe))
          .mul(sin)
          .add(DoubleVector.fromArray(LANES, im, k).add(share.mul(riseIm)).mul(cos))
          .mul(-m)
          .intoArray(s.byAngle, k);
    }
  }

  @Override
  void azimuths(int spokes, int count, Scratch s) {
    // Two passes, as one would outgrow what the JIT inlines, and the vectors would become objects.
    arctangents(count, s);
    for (int k = 0; k < count; k += LANES.length()) {
      DoubleVector fromAxis = DoubleVector.fromArray(LANES, s.waveCos, k).neg().add(0.125);
      fromAxis = fromAxis.blend(fromAxis.neg(), DoubleVector.fromArray(LANES, s.cos, k).lt(0.0));
      DoubleVector angle = fromAxis.neg().add(0.25);
      angle
          .blend(angle.neg(), DoubleVector.fromArray(LANES, s.sin, k).lt(0.0))
          .add(0.5)
          .mul((double) spokes)
          .intoArray(s.waveCos, k);
    }
  }

  private static void arctangents(int count, Scratch s) {
    double[] c = ARCTANGENT;
    for (int k = 0; k < count; k += LANES.length()) {
      DoubleVector x = DoubleVector.fromArray(LANES, s.cos, k).abs();
      DoubleVector y = DoubleVector.fromArray(LANES, s.sin, k).abs();
      DoubleVector t = y.sub(x).div(x.add(y).add(Math.sqrt(2)));
      DoubleVector z = t.mul(t);
      z.mul(c[10])
          .add(c[9])
          .mul(z)
          .add(c[8])
          .mul(z)
          .add(c[7])
          .mul(z)
          .add(c[6])
          .mul(z)
          .add(c[5])
          .mul(z)
          .add(c[4])
          .mul(z)
          .add(c[3])
          .mul(z)
          .add(c[2])
          .mul(z)
          .add(c[1])
          .mul(z)
          .add(c[0])
          .mul(t)
          .intoArray(s.waveCos, k);
    }
  }

  @Override
  void kick(Block block, double gridTime, double share, Scratch s) {
    if (block.count() != Block.SIZE) {
      super.kick(block, gridTime, share, s);
      return;
    }
    for (int k = 0; k < Block.SIZE; k += LANES.length()) {
      DoubleVector radius = DoubleVector.fromArray(LANES, block.radius, k);
      DoubleVector reciprocal = DoubleVector.fromArray(LANES, block.reciprocal, k);
      DoubleVector inverse = reciprocal.mul(radius.add(half));
      DoubleVector radial =
          DoubleVector.fromArray(LANES, s.byPlace, k)
              .mul(reciprocal.mul(radius).mul(reciprocal))
              .mul(rings * half * gridTime)
              .sub(
                  DoubleVector.fromArray(LANES, s.pull, k)
                      .mul(DoubleVector.fromArray(LANES, s.step, k))
                      .mul(share));
      DoubleVector around =
          DoubleVector.fromArray(LANES, s.byAngle, k).mul(inverse).mul(inverse).mul(gridTime);
      DoubleVector x = DoubleVector.fromArray(LANES, block.x, k);
      DoubleVector y = DoubleVector.fromArray(LANES, block.y, k);
      DoubleVector.fromArray(LANES, block.vx, k)
          .add(radial.mul(x).sub(around.mul(y)))
          .intoArray(block.vx, k);
      DoubleVector.fromArray(LANES, block.vy, k)
          .add(radial.mul(y).add(around.mul(x)))
          .intoArray(block.vy, k);
    }
  }

  @Override
  void drift(Block block, Scratch s) {
    if (block.count() != Block.SIZE) {
      super.drift(block, s);
      return;
    }
    for (int k = 0; k < Block.SIZE; k += LANES.length()) {
      DoubleVector step = DoubleVector.fromArray(LANES, s.step, k);
      DoubleVector.fromArray(LANES, block.x, k)
          .add(step.mul(DoubleVector.fromArray(LANES, block.vx, k)))
          .intoArray(block.x, k);
      DoubleVector.fromArray(LANES, block.y, k)
          .add(step.mul(DoubleVector.fromArray(LANES, block.vy, k)))
          .intoArray(block.y, k);
    }
  }
}
