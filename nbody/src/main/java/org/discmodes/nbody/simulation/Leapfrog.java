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
  private final double[] zoneSteps = new double[Zones.MOST];

  Leapfrog(Disc disc, Arithmetic arithmetic, Assignment assignment, double timeStep) {
    this.disc = disc;
    this.arithmetic = arithmetic;
    this.assignment = assignment;
    this.timeStep = timeStep;
    Arrays.setAll(zoneSteps, zone -> Math.scalb(timeStep, -zone));
  }

  /** Kicks, drifts and deposits. Returns the number of substeps beyond one a particle. */
  long step(Block block, boolean first, Scratch scratch, double[] load) {
    scratch.prefetched = block.prefetch();
    double share = first ? 0.5 : 1;
    findForces(block, scratch);
    arithmetic.kickAndDrift(block, share * timeStep, share, scratch);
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

    findForces(copy, scratch);
    arithmetic.kick(copy, timeStep / 2, 0.5, scratch);
    return copy;
  }

  private void findForces(Block block, Scratch scratch) {
    arithmetic.locate(block, scratch);
    disc.angularSpeedsSquared(scratch.radius, scratch.pull, block.count());
    assignment.interpolate(block.count(), scratch);
    Arrays.fill(scratch.step, timeStep);
    for (int k = 0; block.zonesInUse > 1 && k < block.count(); k++) {
      scratch.step[k] = zoneSteps[block.zone[k]];
    }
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
    double step = zoneSteps[zone];
    for (int i = 1; i < 1 << zone; i++) {
      Arithmetic.radii(packed, count, scratch.radius);
      disc.angularSpeedsSquared(scratch.radius, scratch.pull, count);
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
