package org.discmodes.validation.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.Snapshot;

/** The formats of particle files. */
public enum SnapshotFormat {
  /** Gadget-style HDF5, with the particles as type 2, the disc. */
  HDF5("hdf5"),
  /** Astropy's ECSV. */
  ECSV("ecsv"),
  /** Plain columns under a # header. */
  COLUMNS("txt");

  private static final String NAMES = "x y z vx vy vz mass";

  private final String extension;

  SnapshotFormat(String extension) {
    this.extension = extension;
  }

  /**
   * Writes the snapshot to a file of that name with this format's extension, and returns the file.
   */
  public Path write(Snapshot snapshot, Path folder, String name) {
    Path file = folder.resolve(name + "." + extension);
    AtomicFile.write(
        file,
        path -> {
          if (this == HDF5) {
            GadgetFiles.write(snapshot, path);
          } else {
            writeText(snapshot, path);
          }
        });
    return file;
  }

  private void writeText(Snapshot s, Path path) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(path)) {
      if (this == ECSV) {
        out.write("# %ECSV 1.0\n# ---\n# datatype:\n");
        for (String name : NAMES.split(" ", -1)) {
          out.write("# - {name: " + name + ", datatype: float64}\n");
        }
        // YAML takes an exponent only with a sign.
        out.write(
            "# meta: {time: "
                + Text.format("%.17e", s.time())
                + ", format_version: 1}\n"
                + NAMES
                + "\n");
      } else {
        out.write("# format_version = 1\n# time = " + s.time() + "\n# " + NAMES + "\n");
      }
      for (int i = 0; i < s.count(); i++) {
        out.write(
            s.x()[i]
                + " "
                + s.y()[i]
                + " 0 "
                + s.vx()[i]
                + " "
                + s.vy()[i]
                + " 0 "
                + s.mass()[i]
                + "\n");
      }
    }
  }
}
