package org.discmodes.validation.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.Text;
import org.discmodes.nbody.simulation.SimulationSettings;
import org.discmodes.validation.cases.Frequency;
import org.discmodes.validation.cases.Store;
import org.discmodes.validation.files.Csv;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.report.Figures;
import org.discmodes.validation.report.Html;
import org.discmodes.validation.report.Plot;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.report.Trace;

/** The table and the page of a study. They hold no timing, so they are the same wherever it ran. */
public final class StudyReport {
  private static final int FORMAT = 1;
  private static final List<String> COLUMNS =
      List.of(
          "case",
          "engine",
          "disc",
          "m",
          "kernel",
          "length",
          "eps",
          "particles",
          "seed",
          "status",
          "mode",
          "re",
          "im",
          "error",
          "note");

  private final Study study;
  private final Map<Job, Job.Answer> answers = new LinkedHashMap<>();
  private final List<List<Object>> rows = new ArrayList<>();

  /** Gathers what is stored; the failures are messages by case number. */
  public StudyReport(Study study, Store store, Map<Integer, String> failures) {
    this.study = study;
    for (Job job : study.jobs()) {
      Optional<Job.Answer> stored = job.stored(store);
      stored.ifPresent(answer -> answers.put(job, answer));
      Job.Answer answer =
          stored.orElse(
              new Job.Answer(
                  List.of(),
                  false,
                  0,
                  failures.getOrDefault(
                      job.number(), "not run yet, cancelled or failed; run the study again")));
      String status =
          stored.isEmpty()
              ? (failures.containsKey(job.number()) ? "failed" : "missing")
              : answer.converged() ? "done" : "not-converged";
      SimulationSettings simulation = job.simulation();
      for (int rank = 0; rank < Math.max(1, answer.modes().size()); rank++) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    job.number(),
                    job.engine(),
                    job.problem().disc().name(),
                    job.problem().m(),
                    job.problem().softening().kernel().name().replaceFirst("^table:.*/", "table:"),
                    job.length(),
                    job.problem().softening().length(),
                    answer.particles() > 0 ? answer.particles() : "",
                    simulation == null ? "" : simulation.seed(),
                    status));
        row.addAll(
            answer.modes().isEmpty()
                ? List.of("", "", "", "")
                : List.of(
                    rank + 1,
                    answer.modes().get(rank).re(),
                    answer.modes().get(rank).im(),
                    answer.modes().get(rank).error()));
        row.add(answer.note());
        rows.add(row);
      }
    }
  }

  /** Whether every case has an answer. */
  public boolean complete() {
    return answers.size() == study.jobs().size();
  }

  /** Whether every answer has converged. */
  public boolean converged() {
    return answers.values().stream().allMatch(Job.Answer::converged);
  }

  /** The table for people. */
  public List<List<String>> table() {
    return Stream.concat(
            Stream.of(COLUMNS),
            rows.stream()
                .map(
                    row ->
                        row.stream()
                            .map(
                                cell ->
                                    cell instanceof Double number
                                        ? Text.number(number, 5)
                                        : cell.toString())
                            .toList()))
        .toList();
  }

  /** The content of results.json; a row leaves out the keys that do not apply. */
  public String json() {
    return Json.pretty(
        Json.object(
            "format",
            FORMAT,
            "title",
            study.title(),
            "scale",
            Text.label(study.scale()),
            "rows",
            rows.stream()
                .map(
                    row ->
                        Json.object(
                            IntStream.range(0, row.size())
                                .filter(c -> !row.get(c).equals(""))
                                .boxed()
                                .flatMap(c -> Stream.of(COLUMNS.get(c), row.get(c)))
                                .toArray()))
                .toList()));
  }

  /** Writes results.csv, results.json and index.html. */
  public void write(Path folder) {
    Csv csv = new Csv(COLUMNS.toArray(String[]::new));
    rows.forEach(csv::row);
    csv.write(folder.resolve("results.csv"));
    AtomicFile.write(folder.resolve("results.json"), json());
    List<Plot> plots = new ArrayList<>();
    answers.keySet().stream()
        .filter(job -> !answer(job).modes().isEmpty())
        .collect(
            Collectors.groupingBy(
                job -> job.problem().disc().name() + ", m = " + job.problem().m(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (title, jobs) ->
                plots.addAll(
                    Figures.sweep(
                        title,
                        Figures.label(study.scale()),
                        List.of(),
                        part -> traces(jobs, part))));
    Html.write(
        folder.resolve("index.html"),
        study.title(),
        List.of(
            Section.of(
                    "The fastest mode",
                    answers.size()
                        + " of "
                        + study.jobs().size()
                        + " cases are done. Lines are linear theory, and points simulations.")
                .withPlots(plots),
            Section.of("All cases").withTable(table())));
  }

  private Job.Answer answer(Job job) {
    return Objects.requireNonNull(answers.get(job));
  }

  private List<Trace> traces(List<Job> jobs, ToDoubleFunction<Frequency> part) {
    return jobs.stream()
        .sorted(Comparator.comparingDouble(Job::length))
        .collect(
            Collectors.groupingBy(
                job -> List.of(job.problem().softening().kernel().name(), job.engine()),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group -> {
              String kernel = group.getKey().get(0);
              String style =
                  group.getKey().get(1).equals("nbody")
                      ? "points"
                      : group.getValue().size() > 1 ? "line" : "open";
              return new Trace(
                  kernel,
                  style,
                  Trace.colourOf(kernel),
                  group.getValue().stream()
                      .map(
                          job ->
                              new double[] {
                                job.length(),
                                part.applyAsDouble(answer(job).modes().get(0)),
                                answer(job).modes().get(0).error()
                              })
                      .toList());
            })
        .toList();
  }
}
