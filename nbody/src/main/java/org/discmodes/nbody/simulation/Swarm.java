package org.discmodes.nbody.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discmodes.model.Workers;

/**
 * All particles, in chunks that each deposit on a load of their own. Loads are summed in a fixed
 * order, so the bits of the result do not depend on the threads.
 */
final class Swarm {
  private final List<Chunk> chunks = new ArrayList<>();
  private final Leapfrog leapfrog;
  private final Workers workers;
  private final double[] total;

  private record Chunk(int sample, List<Block> blocks, Scratch scratch, double[] load) {}

  Swarm(
      List<List<Block>> samples, Layout layout, Leapfrog leapfrog, int loadSize, Workers workers) {
    this.leapfrog = leapfrog;
    this.workers = workers;
    total = new double[loadSize];
    int parts = layout.chunks() / Layout.SAMPLES;
    for (int sample = 0; sample < samples.size(); sample++) {
      List<Block> blocks = samples.get(sample);
      for (int part = 0; part < parts; part++) {
        chunks.add(
            new Chunk(
                sample,
                blocks.subList(blocks.size() * part / parts, blocks.size() * (part + 1) / parts),
                new Scratch(),
                new double[loadSize]));
      }
    }
  }

  List<Block> blocks() {
    return chunks.stream().flatMap(chunk -> chunk.blocks.stream()).toList();
  }

  void forEachBlock(Consumer<Block> action) {
    workers.forEach(chunks.size(), c -> chunks.get(c).blocks.forEach(action));
  }

  /** Loads the particles where they stand. */
  void deposit() {
    reload((chunk, block) -> leapfrog.deposit(block, chunk.scratch, chunk.load));
  }

  /** Takes one step, and returns the number of extra substeps. */
  long step(boolean first) {
    AtomicLong substeps = new AtomicLong();
    reload(
        (chunk, block) -> {
          long taken = leapfrog.step(block, first, chunk.scratch, chunk.load);
          if (taken > 0) {
            substeps.addAndGet(taken);
          }
        });
    return substeps.get();
  }

  private void reload(BiConsumer<Chunk, Block> action) {
    workers.forEach(
        chunks.size(),
        c -> {
          Chunk chunk = chunks.get(c);
          Arrays.fill(chunk.load, 0);
          for (Block block : chunk.blocks) {
            action.accept(chunk, block);
          }
        });
    sum(chunk -> true, total);
  }

  private void sum(Predicate<Chunk> wanted, double[] sum) {
    Arrays.fill(sum, 0);
    for (Chunk chunk : chunks) {
      if (wanted.test(chunk)) {
        add(chunk.load, sum);
      }
    }
  }

  private static void add(double[] load, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += load[i];
    }
  }

  /** The load of all particles. */
  double[] load() {
    return total;
  }

  /** The load of one sample. */
  double[] load(int sample) {
    double[] sum = new double[total.length];
    sum(chunk -> chunk.sample == sample, sum);
    return sum;
  }

  /**
   * Shows each chunk's blocks, with velocities at the time of the positions, to a visitor of its
   * own.
   */
  <T extends Consumer<Block>> List<T> visit(boolean running, Supplier<T> visitors) {
    return workers.map(
        chunks.size(),
        c -> {
          T visitor = visitors.get();
          Chunk chunk = chunks.get(c);
          chunk.blocks.forEach(
              block ->
                  visitor.accept(running ? leapfrog.synchronised(block, chunk.scratch) : block));
          return visitor;
        });
  }

  /** A copy of all particles, with velocities at the time of the positions. */
  Snapshot snapshot(double time, boolean running) {
    Scratch scratch = new Scratch();
    return Snapshot.of(
        time, blocks(), block -> running ? leapfrog.synchronised(block, scratch) : block);
  }
}
