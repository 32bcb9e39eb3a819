package org.discmodes.validation.files;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.Group;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.discmodes.model.BadInputException;
import org.discmodes.nbody.simulation.Snapshot;

/** Gadget-style HDF5 snapshots. */
final class GadgetFiles {
  private static final byte[] SIGNATURE = "\211HDF".getBytes(StandardCharsets.ISO_8859_1);
  private static final int TYPES = 6;
  private static final int DISC = 2;
  private static final int CHUNK_ROWS = 8192;

  /** A dataset is read whole, and one array holds 2 GiB. */
  private static final long MOST_PARTICLES = 80_000_000;

  private GadgetFiles() {}

  static boolean matches(Path file) {
    TextLines.requireFile(file, Table.LARGE);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    } catch (IOException e) {
      throw TextLines.unreadable(file, e);
    }
  }

  /** There is no box, and the centre is at the origin; but yt needs a size to open a flat disc. */
  static void write(Snapshot s, Path path) {
    int[] counts = new int[TYPES];
    counts[DISC] = s.count();
    double width =
        2
            * Math.ceil(
                IntStream.range(0, s.count())
                    .mapToDouble(i -> Math.max(Math.abs(s.x()[i]), Math.abs(s.y()[i])))
                    .max()
                    .orElse(1));
    try (WritableHdfFile file = HdfFile.write(path)) {
      WritableGroup header = file.putGroup("Header");
      Json.object(
              "NumPart_ThisFile",
              counts,
              "NumPart_Total",
              counts,
              "NumPart_Total_HighWord",
              new int[TYPES],
              "MassTable",
              new double[TYPES],
              "Time",
              s.time(),
              "Redshift",
              0.0,
              "BoxSize",
              width,
              "NumFilesPerSnapshot",
              1,
              "Omega0",
              0.0,
              "OmegaLambda",
              0.0,
              "HubbleParam",
              1.0,
              "Flag_DoublePrecision",
              1)
          .forEach(header::putAttribute);
      // A dataset and no attribute, because jHDF corrupts a file that has a group without one.
      header.putDataset("FormatVersion", new int[] {1});
      WritableGroup disc = file.putGroup("PartType" + DISC);
      // Without chunks, jHDF makes a system call for every row.
      DatasetCreationOptions chunks =
          DatasetCreationOptions.builder()
              .chunkDimensions(Math.min(s.count(), CHUNK_ROWS), 3)
              .build();
      disc.putDataset("Coordinates", vectors(s.x(), s.y()), chunks);
      disc.putDataset("Velocities", vectors(s.vx(), s.vy()), chunks);
      disc.putDataset("Masses", s.mass());
      disc.putDataset("ParticleIDs", IntStream.rangeClosed(1, s.count()).toArray());
    }
  }

  private static double[][] vectors(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> new double[] {x[i], y[i], 0})
        .toArray(double[][]::new);
  }

  /**
   * Hands over the disc particles, or all types if there are none of that type, and returns the
   * time.
   */
  static double read(Path path, SnapshotSeries.Particles sink) {
    try (HdfFile file = new HdfFile(path)) {
      Attribute time =
          file.getChild("Header") == null ? null : file.getChild("Header").getAttribute("Time");
      if (time == null) {
        throw new BadInputException(path + " has no attribute Time in a group Header");
      }
      Attribute files = file.getChild("Header").getAttribute("NumFilesPerSnapshot");
      if (files != null && scalar(files.getData()) > 1) {
        throw new BadInputException(
            path + " is one of several files of a snapshot; join them into one");
      }
      List<Integer> types =
          IntStream.range(0, TYPES)
              .filter(type -> file.getChild("PartType" + type) instanceof Group)
              .boxed()
              .toList();
      if (types.isEmpty()) {
        throw new BadInputException(path + " has no group PartType0 to PartType5");
      }
      Attribute table = file.getChild("Header").getAttribute("MassTable");
      for (int type : types.contains(DISC) ? List.of(DISC) : types) {
        readType(
            path,
            (Group) file.getChild("PartType" + type),
            table == null ? 0 : Array.getDouble(table.getData(), type),
            sink);
      }
      return scalar(time.getData());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException(
          "cannot read "
              + path
              + ": it is cut short, corrupt or no Gadget-style HDF5 ("
              + e.getMessage()
              + ")");
    }
  }

  private static double scalar(Object data) {
    return data instanceof Number number ? number.doubleValue() : Array.getDouble(data, 0);
  }

  private static void readType(
      Path path, Group group, double commonMass, SnapshotSeries.Particles sink) {
    if (!(group.getChild("Coordinates") instanceof Dataset coordinates)
        || coordinates.getDimensions().length != 2
        || coordinates.getDimensions()[1] < 2) {
      throw new BadInputException(
          path + ": " + group.getName() + " has no dataset Coordinates with 2 or 3 columns");
    }
    int count = coordinates.getDimensions()[0];
    int width = coordinates.getDimensions()[1];
    if ((long) count * width > 3 * MOST_PARTICLES) {
      throw new BadInputException(
          path + " has " + count + " particles, above the limit of " + MOST_PARTICLES);
    }
    Object positions = coordinates.getDataFlat();
    Object masses =
        group.getChild("Masses") instanceof Dataset dataset ? dataset.getDataFlat() : null;
    for (int i = 0; i < count; i++) {
      double x = Array.getDouble(positions, i * width);
      double y = Array.getDouble(positions, i * width + 1);
      double mass = masses != null ? Array.getDouble(masses, i) : commonMass > 0 ? commonMass : 1;
      if (!Double.isFinite(x + y + mass)) {
        throw new BadInputException(
            path
                + ": particle "
                + (i + 1)
                + " of "
                + group.getName()
                + " has a position or mass that is not finite");
      }
      sink.add(x, y, mass);
    }
  }
}
