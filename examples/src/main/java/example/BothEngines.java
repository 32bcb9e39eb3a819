package example;

import org.discmodes.model.Progress;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Softening;
import org.discmodes.nbody.fit.FittedMode;
import org.discmodes.nbody.simulation.Simulation;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.solver.modes.Mode;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.SolverSettings;

/** Finds one mode by linear theory and by simulation. */
public final class BothEngines {
  private BothEngines() {}

  public static void main(String[] args) {
    Disc disc = Discs.parse("isochrone:mk=12");
    Softening softening = Softening.of("Q2", 0.3);
    Mode linear = new ModeSolver(disc, SolverSettings.defaults()).solve(softening).modes().get(0);
    SimulationSettings settings = SimulationSettings.defaults().withParticles(100_000);
    FittedMode measured = Simulation.run(disc, softening, settings, Progress.NONE).modes().get(0);
    System.out.println("linear theory: " + linear.re() + " + " + linear.im() + "i");
    System.out.println("simulation:    " + measured.re() + " + " + measured.im() + "i");
  }
}
