package org.discmodes.nbody.simulation;

import java.util.ArrayList;
import java.util.List;

/** All that changes during a run and cannot be computed again: what a checkpoint holds. */
final class RunState {
  final List<Block> blocks;
  final RingValues replaced;
  final History history;
  final List<Frame> frames = new ArrayList<>();
  int step;
  int frameInterval = 256;
  long substeps;
  long nanos;

  RunState(List<Block> blocks, RingValues replaced, History history) {
    this.blocks = blocks;
    this.replaced = replaced;
    this.history = history;
  }
}
