package org.discmodes.nbody.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.discmodes.model.Progress;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.kernel.Softening;

/**
 * One N-body run of a disc on a polar grid, with its centre held fixed. The same settings give the
 * same bits with any number of threads, with or without the Vector API, and across a checkpoint.
 * Not thread-safe; close it to end its threads.
 */
public final class Simulation implements AutoCloseable {
  /** Steps between looks at the particles' zones. */
  private static final int REZONE_INTERVAL = 64;

  /** Between this many frames and half as many are kept. */
  private static final int MOST_FRAMES = 16;

  /**
   * A run with no set length ends when the potential, relative to the circular speed squared, has
   * grown by GROWTH from its early noise; but not before LINEAR, where a mode is still linear to
   * far better than it can be measured, nor after SATURATED.
   */
  private static final double GROWTH = 1e4;

  private static final double LINEAR = 1e-5;
  private static final double SATURATED = 0.01;
  private static final int EARLY_RECORDS = 12;

  private final Plan plan;
  private final Workers workers;
  private final Field field;
  private final Swarm swarm;
  private final Zones zones;
  private final Push push;
  private final RunState state;
  private final int fitted;

  private Simulation(Plan plan, Workers workers, List<List<Block>> samples, Arithmetic arithmetic) {
    this.plan = plan;
    this.workers = workers;
    field = new Field(plan, arithmetic, workers);
    swarm =
        new Swarm(
            samples,
            plan.layout,
            new Leapfrog(plan.disc, arithmetic, field.assignment(), plan.timeStep),
            field.assignment().loadSize(),
            workers);
    zones = new Zones(plan.disc, plan.timeStep, plan.settings.zones);
    push = Push.of(plan, field);
    state = new RunState(swarm.blocks(), field.replaced(), new History(plan.radial));
    fitted = plan.harmonics.indexOf(plan.settings.m);
  }

  /** Checks the settings, without any work, and returns the number of particles that they give. */
  public static long check(Disc disc, Softening softening, SimulationSettings settings) {
    return new Plan(disc, softening, settings).layout.particles();
  }

  /** Samples the disc and readies the first step. */
  public static Simulation start(Disc disc, Softening softening, SimulationSettings settings) {
    Plan plan = new Plan(disc, softening, settings);
    return start(plan, Arithmetic.fastest(plan.radial));
  }

  static Simulation start(Plan plan, Arithmetic arithmetic) {
    return withWorkers(
        plan,
        workers -> {
          Simulation run =
              new Simulation(
                  plan,
                  workers,
                  Sampler.sample(plan.disc, plan.layout, plan.settings, workers),
                  arithmetic);
          run.swarm.forEachBlock(block -> run.zones.assign(block, false));
          run.swarm.deposit();
          run.field.calibrate(run.swarm.load());
          run.field.solve(run.swarm.load());
          run.observe();
          return run;
        });
  }

  /**
   * Goes on from a checkpoint. The arguments are those of the run that wrote it, but for its
   * length.
   */
  public static Simulation resume(
      Disc disc, Softening softening, SimulationSettings settings, Path checkpoint) {
    Plan plan = new Plan(disc, softening, settings);
    Checkpoint.verify(checkpoint, plan.identity());
    return withWorkers(
        plan,
        workers -> {
          Simulation run =
              new Simulation(
                  plan, workers, Block.allocate(plan.layout), Arithmetic.fastest(plan.radial));
          Checkpoint.read(checkpoint, run.state);
          run.swarm.deposit();
          run.field.solve(run.swarm.load());
          return run;
        });
  }

  private static Simulation withWorkers(Plan plan, Function<Workers, Simulation> maker) {
    Workers workers = new Workers(plan.settings.threads);
    try {
      return maker.apply(workers);
    } catch (RuntimeException e) {
      workers.close();
      throw e;
    }
  }

  /** Starts a run, takes it to its end and fits its modes. */
  public static RunResult run(
      Disc disc, Softening softening, SimulationSettings settings, Progress progress) {
    try (Simulation simulation = start(disc, softening, settings)) {
      while (!simulation.finished()) {
        simulation.step();
        progress.update("simulation", simulation.progress());
      }
      return simulation.result();
    }
  }

  /** Advances all particles by one time step. */
  public void step() {
    long start = System.nanoTime();
    if (state.step == 0) {
      field.push(fitted, push.potential());
    }
    state.substeps += swarm.step(state.step == 0);
    field.solve(swarm.load());
    state.step++;
    if (state.step % REZONE_INTERVAL == 0) {
      swarm.forEachBlock(block -> zones.assign(block, true));
    }
    observe();
    state.nanos += System.nanoTime() - start;
  }

  private void observe() {
    if (state.step % plan.recordInterval == 0) {
      state.history.record(
          time(),
          field.potential(fitted),
          workers.map(
              Layout.SAMPLES, sample -> field.assignment().analyse(swarm.load(sample), fitted)));
    }
    if (state.step % state.frameInterval == 0) {
      state.frames.add(frame());
      if (state.frames.size() > MOST_FRAMES) {
        for (int i = 1; i < state.frames.size(); i++) {
          state.frames.remove(i);
        }
        state.frameInterval *= 2;
      }
    }
  }

  /** Whether the run has reached its set length, or else the end of linear growth. */
  public boolean finished() {
    return progress() >= 1;
  }

  /** How far the run has come, from 0 to 1. */
  public double progress() {
    double bySteps = plan.lastStep == 0 ? 1 : (double) state.step / plan.lastStep;
    int records = state.history.records().size();
    if (plan.settings.steps > 0 || plan.settings.duration > 0 || records <= EARLY_RECORDS) {
      return Math.min(1, bySteps);
    }
    double unit = Math.pow(plan.frequency * plan.disc.scaleRadius(), 2);
    double early = state.history.peak(EARLY_RECORDS) / unit + Double.MIN_NORMAL;
    double end = Math.max(2 * early, Math.max(LINEAR, Math.min(SATURATED, GROWTH * early)));
    return Math.min(
        1,
        Math.max(
            bySteps,
            Math.log(state.history.peak(records - 1) / unit / early + Double.MIN_NORMAL)
                / Math.log(end / early)));
  }

  /** The steps taken so far. */
  public int steps() {
    return state.step;
  }

  /** The present time. */
  public double time() {
    return state.step * plan.timeStep;
  }

  /** What is doubtful about the settings. */
  public List<String> warnings() {
    return plan.warnings();
  }

  /** The energy, angular momentum and picture of the disc now. */
  public Frame frame() {
    return Frame.of(time(), plan, swarm, field);
  }

  /** A copy of the particles now. */
  public Snapshot snapshot() {
    return swarm.snapshot(time(), state.step > 0);
  }

  /** Writes all that {@link #resume} needs. A crash leaves the file that was there whole. */
  public void checkpoint(Path file) {
    Checkpoint.write(file, plan.identity(), state);
  }

  /** Fits the modes of the run so far. */
  public RunResult result() {
    List<Frame> frames = new ArrayList<>(state.frames);
    if (state.step % state.frameInterval != 0) {
      frames.add(frame());
    }
    return new RunResult(plan, state, frames, field, push);
  }

  @Override
  public void close() {
    workers.close();
  }
}
