package org.discmodes.validation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.discmodes.model.AtomicFile;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Text;
import org.discmodes.validation.cases.Build;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.cases.Shell;
import org.discmodes.validation.cases.Store;
import org.discmodes.validation.checks.Baseline;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Group;
import org.discmodes.validation.checks.Report;
import org.discmodes.validation.checks.Result;
import org.discmodes.validation.checks.Status;
import org.discmodes.validation.files.Json;
import org.discmodes.validation.report.Section;
import org.discmodes.validation.suite.Level;
import org.discmodes.validation.suite.Reference;
import org.discmodes.validation.suite.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Runs the checks, and writes index.html, results.json, results.csv and junit.xml.",
    footer = {
      "  discmodes validate",
      "  discmodes validate --level full --out reports/full",
      "  discmodes validate --reference mine.csv --only user"
    })
final class ValidateCommand extends Action {
  /** Checks that take longer than this are announced as they end. */
  private static final double SLOW_SECONDS = 1;

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description =
          "quick (default) or full. The full level goes on from results stored under DIR/store.")
  Level level = Level.QUICK;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "Further checks, with the columns disc,m,kernel,eps,re,im,tolerance,source.")
  @Nullable Path reference;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Run the checks whose id contains this.")
  String only = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reports/latest).")
  Path out = Path.of("reports", "latest");

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "An earlier results.json, to show what moved.")
  @Nullable Path baseline;

  @Option(names = "--list", description = "Only list the checks.")
  boolean list;

  @Override
  int run(Console console) {
    Suite suite = new Suite(level, reference == null ? List.of() : Reference.readUsers(reference));
    List<Check> checks =
        suite.checks().stream()
            .filter(
                check ->
                    check.id().toLowerCase(Locale.ROOT).contains(only.toLowerCase(Locale.ROOT)))
            .toList();
    if (checks.isEmpty()) {
      throw new BadInputException("no check's id contains '" + only + "'; --list shows them");
    }
    if (list) {
      console.print(checks.stream().map(check -> List.of(check.id(), check.purpose())).toList());
      return DONE;
    }
    Optional<Baseline> earlier = Optional.ofNullable(baseline).map(Baseline::new);
    AtomicFile.writableFolder(out);
    Store store =
        level == Level.FULL
            ? Store.in(out.resolve("store"), Build.fingerprint())
            : Store.inMemory();
    Engines engines = new Engines(store, threads, console);
    long start = System.nanoTime();
    List<Result> results = runAll(checks, engines, console);
    List<Section> sections = new ArrayList<>();
    earlier.ifPresent(old -> sections.add(old.changes(results)));
    sections.addAll(suite.sections(engines, results));
    Map<String, Object> facts = Report.circumstances(threads, (System.nanoTime() - start) / 1e9);
    facts.putAll(
        Json.object(
            "level",
            Text.label(level),
            "seconds_saved_by_stored_results",
            Math.round(store.savedSeconds()),
            "seeds",
            "1, unless a check names others"));
    Report report =
        new Report("discmodes: " + Text.label(level) + " validation", results, sections, facts);
    report.write(out);
    if (json) {
      console.print(report.json());
    } else {
      report.ranked().stream()
          .filter(result -> result.status() != Status.PASS)
          .forEach(
              result ->
                  console.print(
                      result.status().label()
                          + "  "
                          + result.check().id()
                          + ": "
                          + result.summary()));
      earlier.ifPresent(old -> console.print(sections.get(0).paragraphs().get(0)));
      console.print(report.verdict() + "\nReport: " + out.resolve("index.html"));
    }
    return report.passed() ? DONE : FAILED;
  }

  private List<Result> runAll(List<Check> checks, Engines engines, Console console) {
    List<Result> results = new ArrayList<>();
    for (Check check : checks) {
      String place = "[" + (results.size() + 1) + "/" + checks.size() + "]";
      console.task(place);
      String command =
          "./discmodes validate"
              + (level == Level.FULL ? " --level full" : "")
              + (reference != null && check.group() == Group.USER
                  ? " --reference " + Shell.quote(reference.toString())
                  : "")
              + " --only "
              + check.id();
      Result result = check.run(engines, command);
      results.add(result);
      if (result.seconds() > SLOW_SECONDS) {
        console.tell(
            Text.format(
                "%s %s: %s (%.0f s)",
                place, check.id(), result.status().label(), result.seconds()));
      }
    }
    return results;
  }
}
