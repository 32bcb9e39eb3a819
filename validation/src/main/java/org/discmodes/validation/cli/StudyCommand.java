package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Require;
import org.discmodes.validation.cases.Build;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Store;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.study.Job;
import org.discmodes.validation.study.Slurm;
import org.discmodes.validation.study.Study;
import org.discmodes.validation.study.StudyFile;
import org.discmodes.validation.study.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Runs a grid of cases from a TOML file, into one table and one report. A rerun does only"
            + " what is missing.",
    footer = {
      "  discmodes study study.toml",
      "  discmodes study study.toml --slurm --sbatch=--time=2:00:00"
    })
final class StudyCommand extends Action {
  @Parameters(paramLabel = "FILE", description = "The study file.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: beside the file, named after it).")
  @Nullable Path out;

  @Option(
      names = "--slurm",
      description = "Write and submit a job array of the missing cases, and a merge job.")
  boolean slurm;

  @Option(
      names = "--dry-run",
      description = "With --slurm, only write the scripts; without, only count the missing cases.")
  boolean dryRun;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, such as --sbatch=--partition=short. May be repeated.")
  List<String> sbatch = List.of();

  @Option(
      names = "--cases",
      split = ",",
      paramLabel = "N",
      description = "Run only these cases, and write no report.")
  List<Integer> cases = List.of();

  @Option(names = "--merge", description = "Run nothing; report what is stored.")
  boolean merge;

  @Override
  int run(Console console) {
    if ((slurm || dryRun ? 1 : 0) + (merge ? 1 : 0) + (cases.isEmpty() ? 0 : 1) > 1) {
      throw new BadInputException("give only one of --slurm, --cases and --merge");
    }
    Study study = StudyFile.read(file);
    cases.forEach(number -> Require.whole("a case's number", number, 1, study.jobs().size()));
    Path folder =
        AtomicFile.writableFolder(
            out != null
                ? out
                : file.resolveSibling(
                    file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-results"));
    Store store = Store.in(folder.resolve("cases"), Build.fingerprint());
    Engines engines = new Engines(Store.inMemory(), threads, console);
    List<Job> missing =
        study.jobs().stream()
            .filter(
                job ->
                    job.stored(store).isEmpty()
                        && (cases.isEmpty() || cases.contains(job.number())))
            .toList();
    console.tell(missing.size() + " of " + study.jobs().size() + " cases are still to run");
    if (dryRun || (slurm && !missing.isEmpty())) {
      return submit(folder, missing, console);
    }
    Map<Integer, String> failures = new HashMap<>();
    for (Job job : merge ? List.<Job>of() : missing) {
      console.task("case " + job.number());
      try {
        job.run(store, engines);
        console.tell("case " + job.number() + " done: " + job);
      } catch (RuntimeException | OutOfMemoryError e) {
        failures.put(
            job.number(),
            e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString());
        console.warn("case " + job.number() + " failed: " + failures.get(job.number()));
      }
    }
    if (!cases.isEmpty()) {
      return failures.isEmpty() ? DONE : FAILED;
    }
    StudyReport report = new StudyReport(study, store, failures);
    report.write(folder);
    if (json) {
      console.print(report.json());
    } else {
      console.print(report.table());
    }
    console.tell("Report: " + folder.resolve("index.html"));
    return !report.complete() ? FAILED : report.converged() ? DONE : NOT_CONVERGED;
  }

  private int submit(Path folder, List<Job> missing, Console console) {
    Map<String, Object> result = Json.object("missing", missing.stream().map(Job::number).toList());
    if (slurm && !missing.isEmpty()) {
      Path script = Slurm.write(file, folder, missing, sbatch, Main.class);
      result.put("script", script.toString());
      if (!dryRun) {
        result.put("submitted", Slurm.submit(script));
      }
    }
    console.print(
        json
            ? Json.pretty(result)
            : result.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("\n")));
    return DONE;
  }
}
