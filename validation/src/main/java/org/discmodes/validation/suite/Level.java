package org.discmodes.validation.suite;

/** How much a validation does. */
public enum Level {
  /** What CI runs. */
  QUICK,
  /** The quick checks, and the whole paper in both engines. */
  FULL
}
