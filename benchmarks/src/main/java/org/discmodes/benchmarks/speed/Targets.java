package org.discmodes.benchmarks.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private static final int SMALL = 10_000;
  private static final int REPEATS = 5;

  private Targets() {}

  /** Prints the figures. */
  public static void main(String[] args) throws IOException, RunnerException {
    simulation(List.of(args));
    memory();
    solver();
  }

  private static void simulation(List<String> peer) throws IOException, RunnerException {
    Map<String, Trial> trials = new LinkedHashMap<>();
    trials.put("m = 2", () -> rate(MILLION, "2", 1));
    if (!peer.isEmpty()) {
      trials.put("yardstick", () -> Double.parseDouble(output(peer).strip()));
    }
    trials.put("mesh", () -> rate(MILLION, "all", 1));
    trials.put("m = 2, two threads", () -> rate(MILLION, "2", 2));
    trials.put("mesh, two threads", () -> rate(MILLION, "all", 2));
    trials.put("m = 2, ten million", () -> rate(10 * MILLION, "2", 1));
    // Both lists are replaced: a fork would take the Vector API from this JVM or the annotation.
    trials.put(
        "m = 2, no Vector API",
        () ->
            rate(
                options(MILLION, "2", 1)
                    .jvmArgs("-Xshare:auto")
                    .jvmArgsAppend("-XX:+UseParallelGC"),
                MILLION));
    trials.put("small m = 2", () -> rate(SMALL, "2", 1));
    trials.put("small m = 2, two threads", () -> rate(SMALL, "2", 2));
    trials.put("small mesh", () -> rate(SMALL, "all", 1));
    trials.put("small mesh, two threads", () -> rate(SMALL, "all", 2));
    Map<String, Double> rates = meansInTurn(trials);
    rates.forEach((name, rate) -> print(name + ", million particle-steps/s", rate / MILLION));
    for (String path : List.of("m = 2", "mesh")) {
      printRatio(rates, path, "yardstick");
      printRatio(rates, path + ", two threads", path);
      printRatio(rates, "small " + path + ", two threads", "small " + path);
    }
    printRatio(rates, "m = 2", "m = 2, ten million");
    printRatio(rates, "m = 2, no Vector API", "m = 2");
  }

  /** A shared core's speed drifts by a quarter within seconds, so the trials take turns. */
  private static Map<String, Double> meansInTurn(Map<String, Trial> trials)
      throws IOException, RunnerException {
    Map<String, Double> means = new LinkedHashMap<>();
    for (int round = 0; round < REPEATS; round++) {
      for (Map.Entry<String, Trial> trial : trials.entrySet()) {
        means.merge(trial.getKey(), trial.getValue().measure() / REPEATS, Double::sum);
      }
    }
    return means;
  }

  private static void printRatio(Map<String, Double> rates, String above, String below) {
    Double first = rates.get(above);
    Double second = rates.get(below);
    if (first != null && second != null) {
      print(above + " / " + below, first / second);
    }
  }

  private static ChainedOptionsBuilder options(int particles, String harmonics, int threads) {
    return new OptionsBuilder()
        .include(StepBenchmark.class.getName())
        .forks(1)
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

  private static void solver() throws IOException, RunnerException {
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

  private static double seconds(String arguments) throws IOException, RunnerException {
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

  private static double median(Trial trial) throws IOException, RunnerException {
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
    double measure() throws IOException, RunnerException;
  }
}
