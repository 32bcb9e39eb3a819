package org.discmodes.validation.cases;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs of one case with different seeds.
 *
 * @param runs the runs
 */
public record Ensemble(List<Run> runs) {
  /** For each mode that more than half of the runs show, what those runs measured. */
  public List<List<Frequency>> modes() {
    List<List<Frequency>> modes = new ArrayList<>();
    for (int rank = 0; ; rank++) {
      List<Frequency> found = new ArrayList<>();
      for (Run run : runs) {
        run.growth().modes().stream().skip(rank).findFirst().ifPresent(found::add);
      }
      // A run that misses one slower mode has the next in its place; such modes are not averaged.
      if (2 * found.size() <= runs.size()
          || (rank > 0
              && found.size() > 1
              && Frequency.scatter(found) > Frequency.mean(found).im() / 4)) {
        return modes;
      }
      modes.add(found);
    }
  }
}
