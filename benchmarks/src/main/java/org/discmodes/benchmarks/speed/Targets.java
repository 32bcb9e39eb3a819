package org.discmodes.benchmarks.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.Simulation;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Measures every speed and memory figure of the manual in one run. Start it in the checkout. Its
 * arguments, if any, are a command that prints the particle-steps a second of a code to compare
 * with.
 */
public final class Targets {
  private static final int MILLION = 1_000_000;
  private static final int REPEATS = 5;

  private Targets() {}

  /** Prints the figures. */
  public static void main(String[] args) throws IOException, RunnerException {
    simulation(List.of(args));
    memory();
    solver();
  }

  private static void simulation(List<String> peer) throws IOException, RunnerException {
    double one = rate(MILLION, "2", 1);
    double yardstick = peer.isEmpty() ? 0 : median(() -> Double.parseDouble(output(peer).strip()));
    double mesh = rate(MILLION, "all", 1);
    print("m = 2, one thread, million particle-steps/s", one / MILLION);
    print("128x128 mesh, one thread, million particle-steps/s", mesh / MILLION);
    if (yardstick > 0) {
      print("yardstick, million particle-steps/s", yardstick / MILLION);
      print("m = 2 / yardstick", one / yardstick);
      print("mesh / yardstick", mesh / yardstick);
    }
    print("m = 2, two threads / one", rate(MILLION, "2", 2) / one);
    print("mesh, two threads / one", rate(MILLION, "all", 2) / mesh);
    for (String harmonics : List.of("2", "all")) {
      print(
          "10,000 particles, harmonics " + harmonics + ", two threads / one",
          rate(10_000, harmonics, 2) / rate(10_000, harmonics, 1));
    }
    print("time per particle, ten million / one million", one / rate(10 * MILLION, "2", 1));
    // Both lists are replaced: a fork would take the Vector API from this JVM or the annotation.
    ChainedOptionsBuilder plain =
        options(MILLION, "2", 1).jvmArgs("-Xshare:auto").jvmArgsAppend("-XX:+UseParallelGC");
    print("m = 2, without the Vector API / with it", rate(plain, MILLION) / one);
  }

  private static ChainedOptionsBuilder options(int particles, String harmonics, int threads) {
    return new OptionsBuilder()
        .include(StepBenchmark.class.getName())
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true)
        .param("particles", Integer.toString(particles))
        .param("harmonics", harmonics)
        .param("threads", Integer.toString(threads));
  }

  private static double rate(int particles, String harmonics, int threads) throws RunnerException {
    return rate(options(particles, harmonics, threads), particles);
  }

  private static double rate(ChainedOptionsBuilder options, int particles) throws RunnerException {
    return particles * new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }

  private static void memory() {
    long start = System.nanoTime();
    StepBenchmark.start(MILLION, "2", 2).close();
    print("quiet start of a million particles in a cold JVM, s", (System.nanoTime() - start) / 1e9);
    try (Simulation run = StepBenchmark.start(10 * MILLION, "2", 2)) {
      run.step();
      System.gc();
      print(
          "heap per particle at ten million, bytes",
          (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory())
              / (10.0 * MILLION));
    }
  }

  private static void solver() throws IOException {
    print("Mestel to 1e-4, s", seconds("modes --disc mestel"));
    print("Mestel to 1e-6, s", seconds("modes --disc mestel --tolerance 1e-6"));
    print("isochrone to 1e-4, s", seconds("modes --disc isochrone"));
    for (String disc : List.of("mestel", "isochrone")) {
      print(
          "sweep of 4 kernels at 50 lengths / one solve, " + disc,
          seconds("sweep --points 50 --scale force --out benchmarks/target/sweep --disc " + disc)
              / seconds("modes --disc " + disc));
    }
  }

  private static double seconds(String arguments) throws IOException {
    return median(
        () -> {
          long start = System.nanoTime();
          output(List.of(("./discmodes " + arguments).split(" ", -1)));
          return (System.nanoTime() - start) / 1e9;
        });
  }

  private static String output(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", "-Xmx1g");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " ended with exit code " + process.exitValue());
    }
    return output;
  }

  private static double median(Trial trial) throws IOException {
    double[] values = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      values[i] = trial.measure();
    }
    Arrays.sort(values);
    return values[REPEATS / 2];
  }

  private static void print(String name, double value) {
    System.out.println(Text.format("%-60s %8.2f", name, value));
  }

  private interface Trial {
    double measure() throws IOException;
  }
}
