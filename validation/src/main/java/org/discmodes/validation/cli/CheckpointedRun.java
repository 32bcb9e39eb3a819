package org.discmodes.validation.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.BadInputException;
import org.discmodes.nbody.simulation.Simulation;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.validation.cases.Case;

/**
 * Takes a simulation to its end, with checkpoints at intervals and when the process is told to
 * stop.
 */
final class CheckpointedRun {
  private final Path file;
  private final double seconds;
  private final Console console;
  private volatile boolean stopping;

  /** Checkpoints go to that file, about so many seconds apart. */
  CheckpointedRun(Path file, double seconds, Console console) {
    this.file = file;
    this.seconds = seconds;
    this.console = console;
  }

  private Path sibling(String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  /**
   * Goes on from a checkpoint. One that is refused is left as it is, and so is the one before it.
   */
  Simulation resume(Case problem, SimulationSettings settings, Path from) {
    try {
      return Simulation.resume(problem.disc(), problem.softening(), settings, from);
    } catch (BadInputException e) {
      Path previous = sibling(".previous");
      throw !from.equals(previous) && Files.exists(previous)
          ? new BadInputException(e.getMessage() + "; the one before it is " + previous)
          : e;
    }
  }

  /** Starts anew. A forgotten --resume must not cost a long run, so any checkpoint is set aside. */
  Simulation start(Case problem, SimulationSettings settings) {
    if (Files.exists(file)) {
      keepAs(sibling(".old"));
      console.warn("starting anew; the checkpoint that was there is kept as " + sibling(".old"));
    }
    return Simulation.start(problem.disc(), problem.softening(), settings);
  }

  /** Runs to the end, and calls back after each step. Returns false if it was stopped before. */
  boolean finish(Simulation simulation, Runnable afterStep) {
    CountDownLatch saved = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              stopping = true;
              try {
                saved.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      long last = System.nanoTime();
      while (!simulation.finished() && !stopping) {
        simulation.step();
        afterStep.run();
        console.update("simulation", simulation.progress());
        if (System.nanoTime() - last > seconds * 1e9) {
          save(simulation);
          last = System.nanoTime();
        }
      }
      if (stopping) {
        save(simulation);
        console.tell(
            "stopped at step "
                + simulation.steps()
                + "; add --resume to the same command to go on from "
                + file);
      }
      return !stopping;
    } finally {
      saved.countDown();
      if (!stopping) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    }
  }

  /** At every moment the file is a whole checkpoint, and so is the one before it. */
  void save(Simulation simulation) {
    if (Files.exists(file)) {
      keepAs(sibling(".previous"));
    }
    simulation.checkpoint(file);
    removeLeftovers("." + file.getFileName() + ".", ".part");
  }

  private void keepAs(Path copy) {
    AtomicFile.write(copy, path -> Files.copy(file, path));
  }

  /** Removes the checkpoints. */
  void discard() {
    removeLeftovers(file.getFileName().toString(), "");
  }

  private void removeLeftovers(String prefix, String suffix) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            file.toAbsolutePath().getParent(),
            path ->
                path.getFileName().toString().startsWith(prefix)
                    && path.toString().endsWith(suffix))) {
      for (Path leftover : files) {
        Files.deleteIfExists(leftover);
      }
    } catch (IOException e) {
      console.warn("cannot tidy up beside " + file + ": " + AtomicFile.reason(e));
    }
  }
}
