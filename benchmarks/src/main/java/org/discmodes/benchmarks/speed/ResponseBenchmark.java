package org.discmodes.benchmarks.speed;

import java.util.List;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Softening;
import org.discmodes.solver.modes.ModeSolver;
import org.discmodes.solver.modes.Resolution;
import org.discmodes.solver.modes.SolverSettings;
import org.hipparchus.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The response matrix at the resolution that gives 1e-4, with one search for its zeros. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(1)
public class ResponseBenchmark {
  @Param({"mestel", "isochrone"})
  public String disc = "";

  @Param({"1", "2"})
  public int threads;

  /** Builds a new matrix. */
  @Benchmark
  public List<Complex> matrix() {
    return new ModeSolver(Discs.parse(disc), SolverSettings.defaults().withThreads(threads))
        .zerosAt(new Resolution(40, 0.0425, 16, 39, 6e-7), Softening.NEWTON);
  }
}
