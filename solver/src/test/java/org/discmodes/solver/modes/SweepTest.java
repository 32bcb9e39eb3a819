package org.discmodes.solver.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Kernel;
import org.discmodes.model.kernel.Kernels;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static final ModeSolver SOLVER =
      new ModeSolver(Discs.parse("isochrone"), SolverSettings.defaults().withTolerance(1e-3));

  @Test
  void oneLongStepLandsOnTheSameModeAsManyShortOnes() {
    List<Kernel> kernels = List.of(Kernels.named("P0"));
    List<Integer> ranks = List.of(1, 2);
    List<Track> leap = SOLVER.sweep(kernels, LengthScale.RAW, List.of(0.0, 0.1), ranks);
    List<Mode> direct = SOLVER.solve(Softening.of("P0", 0.1)).modes();
    List<Track> walk =
        SOLVER.sweep(
            kernels,
            LengthScale.RAW,
            IntStream.rangeClosed(0, 20).mapToObj(i -> i / 200.0).toList(),
            ranks);
    for (int k = 0; k < 2; k++) {
      assertThat(leap.get(k).points().get(1).mode().omega().subtract(direct.get(k).omega()).norm())
          .isLessThan(1e-3);
      assertThat(walk.get(k).points().get(20).mode().omega().subtract(direct.get(k).omega()).norm())
          .isLessThan(1e-3);
    }
  }

  @Test
  void aModeThatFadesIsLostWithItsPlace() {
    Track track =
        SOLVER
            .sweep(
                List.of(Kernels.named("P0")), LengthScale.RAW, List.of(0.0, 0.05, 0.5), List.of(3))
            .get(0);
    assertThat(track.points()).hasSize(2);
    assertThat(track.lost().orElseThrow()).contains("falls below 0.05 at length");
  }
}
