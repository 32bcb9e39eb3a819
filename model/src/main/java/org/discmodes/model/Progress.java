package org.discmodes.model;

/** Hears how far a long computation has come. Called on the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (stage, fraction) -> {};

  /** Reports that the named stage is done to the given fraction, from 0 to 1. */
  void update(String stage, double fraction);
}
