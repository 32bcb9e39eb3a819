package org.discmodes.solver.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.List;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.disc.MestelDisc;
import org.discmodes.model.disc.StellarDisc;
import org.discmodes.model.kernel.Softening;
import org.discmodes.model.math.GaussRule;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeSolverTest {
  private static final SolverSettings SETTINGS = SolverSettings.defaults();

  /**
   * The finer solve has nearly twice the functions, energies and resonances, and a cutoff 500 times
   * lower.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "isochrone:mk=9 | 2 | newton P0:0.05 L2:0.4",
        "isochrone:mk=12 | 3 | P0:0.05 Q4:0.4",
        "mestel:q=6,n=6 | 2 | newton F3:0.2 M3:0.7",
        "mestel:q=6,n=4 | 1 | newton Q2:0.3",
        "mestel:q=8,n=8 | 3 | P0:0.02 spline:0.1",
        "kuzmin:nm=5 | 2 | P0:0.1 L2:0.8",
        "cold-kuzmin:eps=0.3,cut=6 | 2 | P0:0.3"
      })
  void theErrorCoversTheDistanceToAMuchFinerSolve(String disc, int m, String laws) {
    ModeSolver solver =
        new ModeSolver(
            Discs.parse(disc), SETTINGS.withM(m).withMinGrowth(0.08).withTolerance(3e-3));
    int compared = 0;
    for (String law : laws.split(" ", -1)) {
      Softening softening =
          law.equals("newton")
              ? Softening.NEWTON
              : Softening.of(law.split(":", -1)[0], Double.parseDouble(law.split(":", -1)[1]));
      Spectrum spectrum = solver.solve(softening);
      List<Complex> finer = solver.zerosAt(new Resolution(72, 0.022, 22, 40, 1e-8), softening);
      assertThat(spectrum.complete()).isTrue();
      assertThat(spectrum.modes())
          .hasSize((int) finer.stream().filter(zero -> zero.getImaginary() > 0.08).count());
      for (int k = 0; k < spectrum.modes().size(); k++, compared++) {
        Mode mode = spectrum.modes().get(k);
        assertThat(mode.omega().subtract(finer.get(k)).norm())
            .as("%s %s", law, mode)
            .isLessThanOrEqualTo(mode.error());
      }
    }
    assertThat(compared).isPositive();
  }

  @Test
  void aCoarseBasisSaysThatItHasNotConverged() {
    Spectrum spectrum =
        new ModeSolver(
                Discs.parse("mestel"),
                SETTINGS.withBasisSize(12).withOrbitStep(0.08).withMomenta(8).withResonances(6))
            .solve(Softening.NEWTON);
    assertThat(spectrum.converged()).isFalse();
    assertThat(spectrum.modes().get(0).error()).isGreaterThan(SETTINGS.tolerance());
  }

  @Test
  void threadsDoNotChangeOneBit() {
    Disc disc = Discs.parse("mestel");
    assertThat(new ModeSolver(disc, SETTINGS.withThreads(1)).solve(Softening.NEWTON))
        .isEqualTo(new ModeSolver(disc, SETTINGS.withThreads(3)).solve(Softening.NEWTON));
  }

  @Test
  void aMirroredDiscHasTheMirroredModes() {
    StellarDisc disc = new MestelDisc(6, 4);
    StellarDisc mirrored =
        new StellarDisc() {
          @Override
          public String name() {
            return "mirrored";
          }

          @Override
          public double potential(double radius) {
            return disc.potential(radius);
          }

          @Override
          public double angularSpeedSquared(double radius) {
            return disc.angularSpeedSquared(radius);
          }

          @Override
          public double surfaceDensity(double radius) {
            return disc.surfaceDensity(radius);
          }

          @Override
          public double distribution(double energy, double momentum) {
            return disc.distribution(energy, -momentum);
          }
        };
    Mode forward = new ModeSolver(disc, SETTINGS).solve(Softening.NEWTON).modes().get(0);
    assertThat(new ModeSolver(mirrored, SETTINGS).solve(Softening.NEWTON).modes())
        .singleElement()
        .satisfies(
            mode ->
                assertThat(Math.hypot(mode.re() + forward.re(), mode.im() - forward.im()))
                    .isLessThan(1e-6));
  }

  @Test
  void gaussianRingsAgreeWithTheHankelRoute() {
    Disc disc = Discs.parse("mestel");
    Softening softening = Softening.of("L2", 0.6);
    Mode rings =
        new ModeSolver(disc, SETTINGS.withBasis(BasisKind.GAUSSIAN_RINGS).withTolerance(1e-3))
            .solve(softening)
            .modes()
            .get(0);
    assertThat(
            rings
                .omega()
                .subtract(new ModeSolver(disc, SETTINGS).solve(softening).modes().get(0).omega())
                .norm())
        .isLessThan(1e-3);
  }

  @Test
  void aModeHasItsResonancesNoNetTorqueAndThePotentialOfItsDensity() {
    Softening softening = Softening.of("P0", 0.1);
    ModeSolver solver = new ModeSolver(Discs.parse("mestel"), SETTINGS);
    Spectrum spectrum = solver.solve(softening);
    Mode mode = spectrum.modes().get(0);
    ModeShape shape = solver.shape(spectrum, mode, softening);
    for (int l = -1; l <= 1; l++) {
      assertThat(shape.resonanceRadii(l).get(0))
          .isCloseTo((2 + l * Math.sqrt(2)) / mode.re(), within(1e-9));
    }
    Collection<Double> torques = shape.torques().values();
    assertThat(Math.abs(torques.stream().mapToDouble(t -> t).sum()))
        .isLessThan(2e-3 * torques.stream().mapToDouble(Math::abs).sum());
    GaussRule rule = new GaussRule(16);
    double potential =
        rule.integrate(
            r ->
                r
                    * shape.density(r).getReal()
                    * rule.integrate(
                        angle ->
                            2
                                * Math.cos(2 * angle)
                                * softening.potential(
                                    Math.sqrt(1 + r * r - 2 * r * Math.cos(angle))),
                        0,
                        Math.PI,
                        12),
            0,
            20,
            100);
    assertThat(shape.potential(1).getReal()).isCloseTo(potential, within(1e-3));
  }
}
