package org.discmodes.nbody.simulation;

import java.util.SplittableRandom;

/**
 * The perturbation that starts a run: an outside mass of random, smooth shape, present during the
 * opening half kick alone. It knows nothing of the disc's modes.
 *
 * @param potential its potential on the grid
 * @param impulse its mass on the rings, times the time for which it acts
 */
record Push(RingValues potential, RingValues impulse) {
  private static final int BUMPS = 6;

  static Push of(Plan plan, Field field) {
    SplittableRandom random = new SplittableRandom(~plan.settings.seed);
    RingValues masses = new RingValues(plan.grid.rings());
    for (int bump = 0; bump < BUMPS; bump++) {
      double centre = Math.log(plan.disc.scaleRadius() * 0.4) + 0.3 * bump;
      double phase = 2 * Math.PI * random.nextDouble();
      for (int j = 1; j < plan.grid.rings(); j++) {
        double r = plan.radial.radius(j);
        double mass =
            Math.exp(-Math.pow((Math.log(r) - centre) / 0.25, 2) / 2) * plan.radial.spacing(r);
        masses.re()[j] += mass * Math.cos(phase);
        masses.im()[j] += mass * Math.sin(phase);
      }
    }
    RingValues unit = field.potentialOf(plan.harmonics.indexOf(plan.settings.m), masses);
    double factor =
        plan.settings.perturbation
            * plan.frequency
            * Math.pow(plan.disc.scaleRadius(), 2)
            / unit.largest();
    Push push = new Push(new RingValues(plan.grid.rings()), new RingValues(plan.grid.rings()));
    push.potential.add(factor / (plan.timeStep / 2), unit);
    push.impulse.add(factor, masses);
    return push;
  }
}
