package org.discmodes.nbody.simulation;

import java.util.Arrays;
import org.discmodes.model.disc.Disc;

/**
 * Advances blocks of particles. The grid force acts once a step; between its kicks a particle of
 * zone z takes 2^z leapfrog steps in the exact axisymmetric force. After the first step the stored
 * velocities lack the closing half kick, which is merged with the next opening one.
 */
final class Leapfrog {
  private final Disc disc;
  private final Arithmetic arithmetic;
  private final Assignment assignment;
  private final double timeStep;

  Leapfrog(Disc disc, Arithmetic arithmetic, Assignment assignment, double timeStep) {
    this.disc = disc;
    this.arithmetic = arithmetic;
    this.assignment = assignment;
    this.timeStep = timeStep;
  }

  /** Kicks, drifts and deposits. Returns the number of substeps beyond one a particle. */
  long step(Block block, boolean first, Scratch scratch, double[] load) {
    kick(block, first ? 0.5 : 1, scratch);
    arithmetic.drift(block, scratch);
    long substeps = 0;
    for (int zone = 1; block.zonesInUse >> zone != 0; zone++) {
      if ((block.zonesInUse >> zone & 1) != 0) {
        substeps += substep(block, zone, scratch);
      }
    }
    deposit(block, scratch, load);
    return substeps;
  }

  void deposit(Block block, Scratch scratch, double[] load) {
    arithmetic.measure(block);
    arithmetic.locate(block, scratch);
    assignment.deposit(block.mass, scratch, load);
  }

  /** A copy of a running block with the closing half kick applied. */
  Block synchronised(Block block, Scratch scratch) {
    Block copy = new Block(block.count());
    for (int c = 0; c < copy.columns().size(); c++) {
      System.arraycopy(block.columns().get(c), 0, copy.columns().get(c), 0, block.count());
    }
    System.arraycopy(block.zone, 0, copy.zone, 0, block.count());
    copy.noteZones();
    arithmetic.measure(copy);
    kick(copy, 0.5, scratch);
    return copy;
  }

  private void kick(Block block, double share, Scratch scratch) {
    arithmetic.locate(block, scratch);
    assignment.interpolate(block.count(), scratch);
    disc.angularSpeedsSquared(block.radius, scratch.pull, block.count());
    Arrays.fill(scratch.step, timeStep);
    for (int k = 0; block.zonesInUse > 1 && k < block.count(); k++) {
      scratch.step[k] = timeStep / (1 << block.zone[k]);
    }
    arithmetic.kick(block, share * timeStep, share, scratch);
  }

  private long substep(Block block, int zone, Scratch scratch) {
    Block packed = scratch.packed;
    int count = 0;
    for (int k = 0; k < block.count(); k++) {
      if (block.zone[k] == zone) {
        copy(block, k, packed, count);
        scratch.origin[count++] = k;
      }
    }
    double step = timeStep / (1 << zone);
    for (int i = 1; i < 1 << zone; i++) {
      Arithmetic.radii(packed, count);
      disc.angularSpeedsSquared(packed.radius, scratch.pull, count);
      Arithmetic.substep(packed.x, packed.vx, scratch.pull, step, count);
      Arithmetic.substep(packed.y, packed.vy, scratch.pull, step, count);
    }
    for (int k = 0; k < count; k++) {
      copy(packed, k, block, scratch.origin[k]);
    }
    return count * ((1L << zone) - 1);
  }

  private static void copy(Block from, int source, Block to, int target) {
    to.x[target] = from.x[source];
    to.y[target] = from.y[source];
    to.vx[target] = from.vx[source];
    to.vy[target] = from.vy[source];
  }
}
