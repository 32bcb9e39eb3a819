package org.discmodes.validation.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.BadInputException;
import org.discmodes.validation.cases.Shell;

/**
 * Writes and submits the job scripts of a study. A user's text enters them only as quoted words.
 */
public final class Slurm {
  /** Below Slurm's default limit on an array; larger studies give each task several cases. */
  private static final int MOST_TASKS = 1000;

  private Slurm() {}

  /** Writes the array, the merge job and the script that submits both, and returns the last. */
  public static Path write(
      Path studyFile, Path folder, List<Job> missing, List<String> options, Class<?> main) {
    Path scripts = folder.resolve("slurm").toAbsolutePath();
    int tasks = Math.min(MOST_TASKS, missing.size());
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String command =
        "exec "
            + words(
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "--add-modules=jdk.incubator.vector",
                    "-XX:+UseParallelGC",
                    "-XX:MaxRAMPercentage=75",
                    "-cp",
                    classPath,
                    main.getName(),
                    "study",
                    studyFile.toAbsolutePath().toString(),
                    "--out",
                    folder.toAbsolutePath().toString()))
            + " --threads \"${SLURM_CPUS_PER_TASK:-1}\"";
    StringBuilder array =
        new StringBuilder(
            "#!/bin/sh\n#SBATCH --job-name=discmodes\n#SBATCH --array=1-"
                + tasks
                + "\ncase \"$SLURM_ARRAY_TASK_ID\" in\n");
    for (int task = 0; task < tasks; task++) {
      array
          .append("  ")
          .append(task + 1)
          .append(") cases=")
          .append(
              IntStream.iterate(task, i -> i < missing.size(), i -> i + tasks)
                  .mapToObj(i -> Integer.toString(missing.get(i).number()))
                  .collect(Collectors.joining(",")))
          .append(" ;;\n");
    }
    AtomicFile.write(
        scripts.resolve("array.sh"), array + "esac\n" + command + " --cases \"$cases\"\n");
    AtomicFile.write(
        scripts.resolve("merge.sh"),
        "#!/bin/sh\n#SBATCH --job-name=discmodes-merge\n" + command + " --merge\n");
    // Slurm expands % in the whole path of a log, the folder included.
    String logs = scripts.toString().replace("%", "%%");
    UnaryOperator<String> sbatch =
        log ->
            ("sbatch --parsable "
                    + Shell.quote("--output=" + logs + "/" + log)
                    + " "
                    + words(options))
                .strip();
    AtomicFile.write(
        scripts.resolve("submit.sh"),
        "#!/bin/sh\nset -e\ncd "
            + Shell.quote(scripts.toString())
            + "\narray=$("
            + sbatch.apply("task-%A-%a.log")
            + " array.sh)\n"
            + "merge=$("
            + sbatch.apply("merge-%j.log")
            + " --dependency=\"afterany:${array%%;*}\" merge.sh)\n"
            + "echo \"array ${array%%;*}, merge ${merge%%;*}\"\n");
    return scripts.resolve("submit.sh");
  }

  private static String words(List<String> words) {
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  /** Runs the submitting script, and returns the job numbers that it prints. */
  public static String submit(Path script) {
    try {
      Process process =
          new ProcessBuilder("sh", script.toString()).redirectErrorStream(true).start();
      String output =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new BadInputException("Slurm did not take the jobs of " + script + ": " + output);
      }
      return output;
    } catch (IOException e) {
      throw new BadInputException("cannot run " + script + ": " + AtomicFile.reason(e));
    }
  }
}
