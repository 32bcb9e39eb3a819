package org.discmodes.nbody.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.model.Text;
import org.discmodes.model.disc.Disc;
import org.discmodes.model.kernel.Softening;

/** The settings of a run with every default filled in, checked before any work is done. */
final class Plan {
  /** The step times the fastest orbital frequency at the scale radius. */
  static final double STEP_ANGLE = 0.06;

  /**
   * With more particles than this the step would set the error, so it is shortened, down to half.
   */
  private static final double BALANCED_PARTICLES = 500_000;

  /** A run with no set length ends after so many turns at the scale radius if nothing has grown. */
  private static final double LONGEST_TURNS = 40;

  /** Up to this many harmonics are faster without an azimuthal mesh. */
  private static final int FEW_HARMONICS = 4;

  private static final int LARGEST_RING = 32;

  /** Five doubles and a zone, and their share of the blocks' headers. */
  private static final int BYTES_PER_PARTICLE = 42;

  final Disc disc;
  final Softening softening;
  final SimulationSettings settings;
  final Grid grid;
  final RadialGrid radial;

  /** The harmonics whose force comes from the grid. */
  final List<Integer> harmonics;

  final Layout layout;
  final double timeStep;
  final int lastStep;
  final int recordInterval;

  /** Ω at the scale radius. */
  final double frequency;

  Plan(Disc disc, Softening softening, SimulationSettings settings) {
    if (softening.isNewtonian()) {
      throw new BadInputException(
          "a simulation needs a softening length above 0, but eps is 0; name a kernel and a length,"
              + " such as P0 and 0.1");
    }
    this.disc = disc;
    this.softening = softening;
    this.settings = settings;
    frequency = Math.sqrt(disc.angularSpeedSquared(disc.scaleRadius()));
    List<Integer> asked = settings.harmonics.isEmpty() ? List.of(settings.m) : settings.harmonics;
    grid = settings.grid != null ? settings.grid : defaultGrid(asked);
    radial = new RadialGrid(grid.rings(), disc.scaleRadius());
    harmonics = activeHarmonics(asked);
    layout = Layout.of(disc, settings, settings.ringSize > 0 ? settings.ringSize : quietRingSize());
    timeStep = settings.timeStep > 0 ? settings.timeStep : defaultStep();
    double duration =
        settings.duration > 0 ? settings.duration : LONGEST_TURNS * 2 * Math.PI / frequency;
    lastStep =
        settings.steps > 0
            ? settings.steps
            : Require.whole(
                "the number of steps", Math.ceil(duration / timeStep - 1e-9), 0, 1_000_000_000);
    recordInterval = (int) Math.max(1, 0.6 / (Math.max(2, settings.m) * frequency * timeStep));
    requireMemory();
  }

  /**
   * The softening length on the scale of the maximum force, which is what a grid has to resolve.
   */
  private double forceLength() {
    return softening.length() / softening.kernel().forceScale();
  }

  private Grid defaultGrid(List<Integer> asked) {
    if (settings.allHarmonics || asked.size() > FEW_HARMONICS) {
      return new Grid(
          128, Math.min(1024, Math.max(128, 4 * Integer.highestOneBit(Collections.max(asked)))));
    }
    double needed =
        256
            * new RadialGrid(256, disc.scaleRadius()).spacing(disc.scaleRadius())
            / (forceLength() / 2);
    return new Grid((int) Math.max(256, Math.min(1024, needed)), 0);
  }

  private List<Integer> activeHarmonics(List<Integer> asked) {
    if (settings.allHarmonics && grid.spokes() == 0) {
      throw new BadInputException(
          "harmonics 'all' need a mesh such as 128x128, but the grid is " + grid);
    }
    List<Integer> active =
        settings.allHarmonics ? IntStream.range(0, grid.spokes() / 2).boxed().toList() : asked;
    if (!active.contains(settings.m)) {
      throw new BadInputException(
          "the harmonics must include m = " + settings.m + ", but are " + active);
    }
    if (grid.spokes() > 0 && Collections.max(active) >= grid.spokes() / 2) {
      throw new BadInputException(
          "the grid "
              + grid
              + " holds harmonics up to "
              + (grid.spokes() / 2 - 1)
              + ", but "
              + Collections.max(active)
              + " is active");
    }
    boolean exact = settings.axisymmetric == AxisymmetricForce.EXACT;
    if (!exact && !active.contains(0)) {
      throw new BadInputException(
          "a live axisymmetric force needs harmonic 0, but the harmonics are " + active);
    }
    return active.stream().filter(m -> m > 0 || !exact).toList();
  }

  /**
   * The smallest ring that has no active harmonic and couples none to another in first order. On a
   * mesh it also divides the spokes, as otherwise aliasing would make the start noisy.
   */
  private int quietRingSize() {
    for (int size = 3; size <= Math.max(LARGEST_RING, 4 * settings.m + 4); size++) {
      int n = size;
      if (grid.spokes() % n == 0
          && harmonics.stream()
              .allMatch(
                  a ->
                      harmonics.stream()
                          .allMatch(
                              b ->
                                  a + b == 0
                                      || ((a + b) % n != 0
                                          && (a.equals(b) || (a - b) % n != 0))))) {
        return n;
      }
    }
    return Math.min(
        grid.spokes() > 0 ? grid.spokes() : Integer.MAX_VALUE,
        Math.max(LARGEST_RING / 2, 4 * Integer.highestOneBit(settings.m)));
  }

  /** With few zones, the shortest step must still serve a tenth of the scale radius. */
  private double defaultStep() {
    double step =
        STEP_ANGLE
            / Zones.fastestFrequency(disc, disc.scaleRadius())
            * Math.min(1, 3.0 / settings.m);
    step *=
        Math.max(
            0.5, Math.min(1, Math.pow(BALANCED_PARTICLES / (double) settings.particles, 0.25)));
    return Math.min(
        step,
        Math.scalb(
            6 * STEP_ANGLE / Zones.fastestFrequency(disc, disc.scaleRadius() / 10),
            settings.zones - 1));
  }

  private void requireMemory() {
    double particles = (double) BYTES_PER_PARTICLE * layout.particles();
    double green = 8.0 * (harmonics.size() + 1) * grid.rings() * grid.rings();
    double loads =
        8.0
            * (layout.chunks() + 3)
            * (grid.rings() + 1)
            * Math.max(grid.spokes() + 1, 2 * harmonics.size());
    double needed =
        particles
            + green
            + loads
            + (double) History.bytesPerRecord(grid.rings()) * lastStep / recordInterval;
    double available = 0.9 * Runtime.getRuntime().maxMemory();
    if (needed > available) {
      throw new BadInputException(
          Text.format(
              "%d particles on the grid %s for %d steps need %.1f GB, but Java may use only %.1f GB"
                  + " of memory",
              settings.particles, grid, lastStep, needed / 1e9, available / 1e9));
    }
  }

  /** What is doubtful about these settings. */
  List<String> warnings() {
    double cell = radial.spacing(disc.scaleRadius());
    if (grid.spokes() > 0 && Collections.max(harmonics) >= grid.spokes() / 4) {
      cell = Math.max(cell, 2 * Math.PI * disc.scaleRadius() / grid.spokes());
    }
    List<String> warnings = new ArrayList<>();
    if (cell > forceLength()) {
      warnings.add(
          Text.format(
              "the grid %s is too coarse for %s: a cell at the scale radius is %.3g wide, above"
                  + " eps_F = %.3g",
              grid, softening, cell, forceLength()));
    }
    if (layout.ringSize() > 1
        && harmonics.stream().anyMatch(m -> m > 0 && m % layout.ringSize() == 0)) {
      warnings.add(
          "rings of "
              + layout.ringSize()
              + " leave shot noise in the active harmonics that are multiples of that, which can"
              + " move a mode by more than its error; for a frequency, make fewer harmonics"
              + " active");
    } else if (layout.ringSize() > 1 && 2 * settings.m % layout.ringSize() == 0) {
      warnings.add(
          "rings of "
              + layout.ringSize()
              + " couple m = "
              + settings.m
              + " to its mirror image, which adds noise; choose a size that does not divide 2m");
    }
    return warnings;
  }

  /** Everything that decides the particles' paths, by name. The length of the run does not. */
  Map<String, String> identity() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("disc", disc.name());
    values.put("kernel", softening.kernel().name());
    values.put("eps", Text.number(softening.length()));
    values.put("m", Integer.toString(settings.m));
    values.put("harmonics", harmonics.toString());
    values.put("grid", grid.toString());
    values.put("ring-size", Integer.toString(layout.ringSize()));
    values.put("sampling", Text.label(settings.sampling));
    values.put("particles", Long.toString(layout.particles()));
    values.put("seed", Long.toString(settings.seed));
    values.put("axisymmetric", Text.label(settings.axisymmetric));
    values.put("zones", Integer.toString(settings.zones));
    values.put("dt", Text.number(timeStep));
    values.put("perturbation", Text.number(settings.perturbation));
    return values;
  }
}
