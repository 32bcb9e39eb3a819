package example;

import org.discmodes.model.Progress;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.StellarDisc;
import org.discmodes.model.kernel.Softening;
import org.discmodes.nbody.fit.FittedMode;
import org.discmodes.nbody.simulation.Simulation;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.Mode;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.SolverSettings;

/**
 * A disc of one's own, in both engines: prograde stars with F = 0.3 E⁴ in the potential V = 1/√(1 +
 * r²). Their density is 0.06π V⁵, and the rest of the mass is a rigid halo.
 */
public final class OwnDisc implements StellarDisc {
  @Override
  public String name() {
    return "own";
  }

  @Override
  public double potential(double radius) {
    return 1 / Math.sqrt(1 + radius * radius);
  }

  @Override
  public double angularSpeedSquared(double radius) {
    double potential = potential(radius);
    return potential * potential * potential;
  }

  @Override
  public double distribution(double energy, double momentum) {
    return energy > 0 && momentum > 0 ? 0.3 * Math.pow(energy, 4) : 0;
  }

  @Override
  public double surfaceDensity(double radius) {
    return 0.06 * Math.PI * Math.pow(potential(radius), 5);
  }

  public static void main(String[] args) {
    Disc disc = new OwnDisc();
    Softening softening = Softening.of("P0", 0.25);
    Mode linear = new ModeSolver(disc, SolverSettings.defaults()).solve(softening).modes().get(0);
    SimulationSettings settings = SimulationSettings.defaults().withParticles(50_000);
    FittedMode measured = Simulation.run(disc, softening, settings, Progress.NONE).modes().get(0);
    System.out.println("linear theory: " + linear.re() + " + " + linear.im() + "i");
    System.out.println("simulation:    " + measured.re() + " + " + measured.im() + "i");
  }
}
