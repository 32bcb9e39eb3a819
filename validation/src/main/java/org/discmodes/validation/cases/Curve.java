package org.discmodes.validation.cases;

import java.util.List;
import org.discmodes.solver.modes.Track;

/**
 * One mode through the lengths of one kernel.
 *
 * @param kernel the kernel's name
 * @param rank the mode's place among the fastest, from 1
 * @param lengths the lengths on the sweep's scale
 * @param modes the mode at each
 * @param lost where and why it was lost; empty if it was not
 */
public record Curve(String kernel, int rank, double[] lengths, List<Frequency> modes, String lost) {
  /** Reduces a track. */
  public static Curve of(Track track) {
    return new Curve(
        track.kernel(),
        track.rank(),
        track.points().stream().mapToDouble(Track.Point::length).toArray(),
        track.points().stream().map(point -> Frequency.of(point.mode())).toList(),
        track.lost().orElse(""));
  }

  /** How far the mode at a point has moved from the first. */
  public double shift(int index) {
    return modes.get(index).distance(modes.get(0));
  }
}
