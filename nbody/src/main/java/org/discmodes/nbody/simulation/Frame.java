package org.discmodes.nbody.simulation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.discmodes.model.disc.Disc;

/**
 * The state of the whole disc at one time.
 *
 * @param time the time
 * @param energy the total energy
 * @param kinetic its kinetic part, against which errors are measured
 * @param momentum the total angular momentum
 * @param atOrigin the particles at the origin, which feel no force there
 * @param beyondGrid the particles past the last finite ring, where the grid's force fades as 1/r²
 * @param extent the half-width of the picture
 * @param density the surface density in {@link #PIXELS}² pixels, by rows of rising y
 */
public record Frame(
    double time,
    double energy,
    double kinetic,
    double momentum,
    long atOrigin,
    long beyondGrid,
    double extent,
    double[] density) {
  /** The width of the picture. */
  public static final int PIXELS = 96;

  private static final double EXTENT = 4;

  static Frame of(double time, Plan plan, Swarm swarm, Field field) {
    Tally sum = new Tally(plan);
    swarm.visit(time > 0, () -> new Tally(plan)).forEach(sum::add);
    return new Frame(
        time,
        sum.kinetic - sum.binding + field.energy(),
        sum.kinetic,
        sum.momentum,
        sum.atOrigin,
        sum.beyondGrid,
        sum.extent,
        sum.density);
  }

  private static final class Tally implements Consumer<Block> {
    private final Disc disc;
    private final double extent;
    private final double lastRing;
    private final double[] density = new double[PIXELS * PIXELS];
    private double kinetic;
    private double binding;
    private double momentum;
    private long atOrigin;
    private long beyondGrid;

    Tally(Plan plan) {
      disc = plan.disc;
      extent = EXTENT * disc.scaleRadius();
      lastRing = plan.radial.radius(plan.grid.rings() - 1);
    }

    @Override
    public void accept(Block block) {
      double pixel = 2 * extent / PIXELS;
      for (int k = 0; k < block.count(); k++) {
        double x = block.x[k];
        double y = block.y[k];
        double r = Math.sqrt(x * x + y * y + Arithmetic.TINY);
        kinetic += block.mass[k] * (block.vx[k] * block.vx[k] + block.vy[k] * block.vy[k]) / 2;
        binding += block.mass[k] * disc.potential(r);
        momentum += block.mass[k] * (x * block.vy[k] - y * block.vx[k]);
        atOrigin += r < 1e-12 * extent ? 1 : 0;
        beyondGrid += r <= lastRing ? 0 : 1;
        if (Math.abs(x) < 0.999 * extent && Math.abs(y) < 0.999 * extent) {
          int row = (int) ((y + extent) / pixel);
          density[row * PIXELS + (int) ((x + extent) / pixel)] += block.mass[k] / (pixel * pixel);
        }
      }
    }

    void add(Tally other) {
      kinetic += other.kinetic;
      binding += other.binding;
      momentum += other.momentum;
      atOrigin += other.atOrigin;
      beyondGrid += other.beyondGrid;
      Arrays.setAll(density, i -> density[i] + other.density[i]);
    }
  }
}
