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
 * A disc of one's own, in both engines: prograde stars with F = 27 E⁸L² in the potential V = 1/√(1
 * + r²). Their density is 0.3π r²V¹⁰, and the rest of the mass is a rigid halo.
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
    return energy > 0 && momentum > 0 ? 27 * Math.pow(energy, 8) * momentum * momentum : 0;
  }

  @Override
  public double surfaceDensity(double radius) {
    return 0.3 * Math.PI * radius * radius * Math.pow(potential(radius), 10);
  }

  public static void main(String[] args) {
    Disc disc = new OwnDisc();
    Softening softening = Softening.of("Q2", 0.2);
    Mode linear = new ModeSolver(disc, SolverSettings.defaults()).solve(softening).modes().get(0);
    SimulationSettings settings = SimulationSettings.defaults().withParticles(50_000);
    FittedMode measured = Simulation.run(disc, softening, settings, Progress.NONE).modes().get(0);
    System.out.println("linear theory: " + linear.re() + " + " + linear.im() + "i");
    System.out.println("simulation:    " + measured.re() + " + " + measured.im() + "i");
  }
}
