package org.discmodes.nbody.simulation;

import java.util.ArrayList;
import java.util.List;
import org.discmodes.model.Workers;
import org.discmodes.model.kernel.Softening;
import org.discmodes.model.math.GaussRule;

/**
 * The particles' gravity on the grid: from a load to the potential that the assignment hands back.
 */
final class Field {
  private static final GaussRule RULE = new GaussRule(4);

  private final Plan plan;
  private final Workers workers;
  private final Assignment assignment;
  private final Green green;
  private final List<RingValues> masses = new ArrayList<>();
  private final List<RingValues> potentials = new ArrayList<>();

  /** The fixed part of the model's own potential that the live harmonic 0 replaces. */
  private final RingValues replaced;

  Field(Plan plan, Arithmetic arithmetic, Workers workers) {
    this.plan = plan;
    this.workers = workers;
    int rings = plan.grid.rings();
    assignment =
        plan.grid.spokes() == 0
            ? new HarmonicAssignment(arithmetic, plan.harmonics, rings)
            : new MeshAssignment(arithmetic, plan.harmonics, plan.grid, workers);
    green = new Green(plan.softening, plan.harmonics, plan.radial, workers);
    for (int h = 0; h < plan.harmonics.size(); h++) {
      masses.add(new RingValues(rings));
      potentials.add(new RingValues(rings));
    }
    replaced = new RingValues(rings);
  }

  Assignment assignment() {
    return assignment;
  }

  RingValues replaced() {
    return replaced;
  }

  /** Fixes what harmonic 0 replaces, given the load at the start. */
  void calibrate(double[] load) {
    if (plan.settings.axisymmetric == AxisymmetricForce.CORRECTED) {
      green.apply(0, assignment.analyse(load, 0), replaced);
    } else if (plan.settings.axisymmetric == AxisymmetricForce.LIVE) {
      new Green(Softening.NEWTON, List.of(0), plan.radial, workers)
          .apply(0, smoothMasses(), replaced);
    }
  }

  /** The model's mass on the rings; the particles' own would be too grainy without softening. */
  private RingValues smoothMasses() {
    RingValues smooth = new RingValues(plan.grid.rings());
    double end = plan.radial.place(OrbitChooser.outerRadius(plan.disc));
    for (int cell = 0; cell < end; cell++) {
      double width = Math.min(1, end - cell);
      for (int k = 0; k < RULE.size(); k++) {
        double w = width * RULE.node(k);
        double r = plan.radial.radius(cell + w);
        double mass =
            2
                * Math.PI
                * r
                * plan.disc.surfaceDensity(r)
                * plan.radial.spacing(r)
                * width
                * RULE.weight(k);
        smooth.re()[cell] += (1 - w) * mass;
        smooth.re()[cell + 1] += w * mass;
      }
    }
    return smooth;
  }

  /** Makes the load's potential the one that acts. */
  void solve(double[] load) {
    assignment.analyse(load, masses);
    workers.forEach(masses.size(), h -> green.apply(h, masses.get(h), potentials.get(h)));
    if (plan.harmonics.get(0) == 0) {
      potentials.get(0).add(-1, replaced);
    }
    assignment.synthesise(potentials);
  }

  /** The potential of masses in the h-th harmonic. */
  RingValues potentialOf(int h, RingValues source) {
    RingValues potential = new RingValues(plan.grid.rings());
    green.apply(h, source, potential);
    return potential;
  }

  /** Adds an outside potential to the h-th harmonic until the next solve. */
  void push(int h, RingValues potential) {
    List<RingValues> pushed = new ArrayList<>(potentials);
    pushed.set(h, new RingValues(plan.grid.rings()));
    pushed.get(h).add(1, potential);
    pushed.get(h).add(1, potentials.get(h));
    assignment.synthesise(pushed);
  }

  RingValues potential(int h) {
    return potentials.get(h);
  }

  /** The particles' potential energy in the grid's field. */
  double energy() {
    double energy = 0;
    for (int h = 0; h < masses.size(); h++) {
      double own = masses.get(h).dot(potentials.get(h));
      energy -= plan.harmonics.get(h) > 0 ? own : (own - masses.get(h).dot(replaced)) / 2;
    }
    return energy;
  }
}
