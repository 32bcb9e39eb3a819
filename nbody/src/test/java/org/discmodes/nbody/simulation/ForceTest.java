package org.discmodes.nbody.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.discmodes.model.Workers;
import org.discmodes.model.disc.Discs;
import org.discmodes.model.kernel.Kernels;
import org.discmodes.model.kernel.LengthScale;
import org.discmodes.model.kernel.Softening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid's force against direct summation over the same particles, in the active harmonics. */
class ForceTest {
  private static final int SOURCES = 8 * Block.SIZE;
  private static final int PROBES = 48;

  /** Root-mean-square errors relative to the direct force. */
  private record Errors(double radial, double azimuthal) {}

  /** A smooth two-armed spiral, laid out on a lattice so that it has no shot noise. */
  private static List<Block> spiral() {
    List<Block> blocks =
        Stream.generate(() -> new Block(Block.SIZE)).limit(SOURCES / Block.SIZE).toList();
    for (int i = 0; i < SOURCES; i++) {
      double r = 0.1 + 2.4 * (i + 0.5) / SOURCES;
      double angle = 2 * Math.PI * (i * 0.6180339887498949 % 1);
      Block block = blocks.get(i / Block.SIZE);
      block.x[i % Block.SIZE] = r * Math.cos(angle);
      block.y[i % Block.SIZE] = r * Math.sin(angle);
      block.mass[i % Block.SIZE] =
          Math.exp(-8 * (r - 1.3) * (r - 1.3)) * Math.cos(2 * angle + 2 * r) / SOURCES;
    }
    return blocks;
  }

  private static Block probes() {
    Block probes = new Block(PROBES);
    Random random = new Random(1);
    for (int k = 0; k < PROBES; k++) {
      double r = 0.6 + 1.4 * random.nextDouble();
      double angle = 7 * random.nextDouble();
      probes.x[k] = r * Math.cos(angle);
      probes.y[k] = r * Math.sin(angle);
    }
    return probes;
  }

  /** The probes' velocities after a kick of unit time by the grid alone. */
  private static Block kicked(Softening softening, Grid grid) {
    Plan plan =
        new Plan(Discs.parse("isochrone"), softening, SimulationSettings.defaults().withGrid(grid));
    Arithmetic arithmetic = Arithmetic.fastest(plan.radial);
    try (Workers workers = new Workers(2)) {
      Field field = new Field(plan, arithmetic, workers);
      Scratch scratch = new Scratch();
      double[] load = new double[field.assignment().loadSize()];
      for (Block block : spiral()) {
        arithmetic.locate(block, scratch);
        field.assignment().deposit(block.mass, scratch, load);
      }
      field.solve(load);
      Block probes = probes();
      arithmetic.locate(probes, scratch);
      field.assignment().interpolate(PROBES, scratch);
      arithmetic.kick(probes, 1, 0, scratch);
      return probes;
    }
  }

  private static Errors errors(Softening softening, Grid grid) {
    Block probes = kicked(softening, grid);
    List<Block> sources = spiral();
    double[] sums = new double[3];
    for (int k = 0; k < PROBES; k++) {
      double x = probes.x[k];
      double y = probes.y[k];
      double ax = 0;
      double ay = 0;
      for (Block block : sources) {
        for (int i = 0; i < Block.SIZE; i++) {
          double distance =
              Math.sqrt((block.x[i] - x) * (block.x[i] - x) + (block.y[i] - y) * (block.y[i] - y));
          double pull = block.mass[i] * softening.force(distance) / distance;
          ax += pull * (block.x[i] - x);
          ay += pull * (block.y[i] - y);
        }
      }
      sums[0] += Math.pow((probes.vx[k] - ax) * x + (probes.vy[k] - ay) * y, 2);
      sums[1] += Math.pow((probes.vy[k] - ay) * x - (probes.vx[k] - ax) * y, 2);
      sums[2] += (ax * ax + ay * ay) * (x * x + y * y);
    }
    return new Errors(Math.sqrt(sums[0] / sums[2]), Math.sqrt(sums[1] / sums[2]));
  }

  /**
   * The force is the gradient of a potential that is linear in each cell: first order across a
   * cell, second along it. Four times the nodes must gain three quarters of 4 and half of 16.
   */
  @ParameterizedTest
  @ValueSource(strings = {"P0", "Q1", "Q2", "Q4", "F3", "L2", "M3", "spline"})
  void convergesOnDirectSummation(String kernel) {
    Softening softening = Softening.of(Kernels.named(kernel), 0.2, LengthScale.FORCE);
    Errors coarse = errors(softening, new Grid(24, 0));
    Errors fine = errors(softening, new Grid(96, 0));
    assertThat(fine.radial).isLessThan(coarse.radial / 3).isLessThan(0.05);
    assertThat(fine.azimuthal).isLessThan(coarse.azimuthal / 8);
    Errors coarseMesh = errors(softening, new Grid(24, 32));
    Errors fineMesh = errors(softening, new Grid(96, 128));
    assertThat(fineMesh.radial).isLessThan(coarseMesh.radial / 3).isLessThan(0.05);
    assertThat(fineMesh.azimuthal).isLessThan(coarseMesh.azimuthal / 3).isLessThan(0.05);
  }

  @Property(seed = "1", tries = 300)
  void theAzimuthSeriesIsTheArctangent(
      @ForAll @DoubleRange(min = -3.14, max = 3.14) @Scale(8) double angle) {
    Scratch scratch = new Scratch();
    scratch.cos[0] = Math.cos(angle);
    scratch.sin[0] = Math.sin(angle);
    new Arithmetic(new RadialGrid(64, 1)).azimuths(128, 1, scratch);
    assertThat(scratch.waveCos[0]).isCloseTo(64 + 64 * angle / Math.PI, within(1e-12));
  }

  @Test
  void particlesAtTheOriginAndFarOutStayFiniteAndAreCounted() {
    Plan plan =
        new Plan(
            Discs.parse("mestel"),
            Softening.of("P0", 0.1),
            SimulationSettings.defaults().withParticles(1000).withHarmonics("all"));
    Arithmetic arithmetic = Arithmetic.fastest(plan.radial);
    try (Workers workers = new Workers(1)) {
      List<List<Block>> samples = Sampler.sample(plan.disc, plan.layout, plan.settings, workers);
      Block block = samples.get(0).get(0);
      block.columns().subList(0, 4).forEach(column -> column[0] = 0);
      block.x[1] = 1e20;
      Field field = new Field(plan, arithmetic, workers);
      Swarm swarm =
          new Swarm(
              samples,
              plan.layout,
              new Leapfrog(plan.disc, arithmetic, field.assignment(), plan.timeStep),
              field.assignment().loadSize(),
              workers);
      swarm.deposit();
      field.solve(swarm.load());
      Frame frame = Frame.of(0, plan, swarm, field);
      swarm.step(true);
      assertThat(List.of(frame.atOrigin(), frame.beyondGrid())).containsExactly(1L, 1L);
      assertThat(Arrays.stream(swarm.snapshot(0, true).vx()).sum()).isFinite();
    }
  }
}
