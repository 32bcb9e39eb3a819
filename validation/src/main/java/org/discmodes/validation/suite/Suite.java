package org.discmodes.validation.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discmodes.model.Text;
import org.discmodes.validation.cases.Engines;
import org.discmodes.validation.checks.Check;
import org.discmodes.validation.checks.Group;
import org.discmodes.validation.checks.Result;
import org.discmodes.validation.report.KernelFigures;
import org.discmodes.validation.report.Section;

/**
 * The checks of a level and the figures that go with them. A new family of checks is listed here.
 */
public final class Suite {
  private final ReferenceData data = new ReferenceData();
  private final Level level;
  private final List<Reference> users;

  /** The suite with a user's own reference rows. */
  public Suite(Level level, List<Reference> users) {
    this.level = level;
    this.users = List.copyOf(users);
  }

  /** All checks, cheap ones first. */
  public List<Check> checks() {
    List<Check> checks = new ArrayList<>(KernelChecks.of(data));
    checks.addAll(EquilibriumChecks.all());
    checks.addAll(ReferenceChecks.published(data));
    checks.addAll(ReferenceChecks.counts(data));
    checks.addAll(ReferenceChecks.independent(data));
    checks.addAll(ReferenceChecks.users(users));
    checks.addAll(CrossChecks.quick());
    if (level == Level.FULL) {
      checks.addAll(Misprints.checks(data));
      checks.addAll(Claims.all());
      checks.addAll(ConvergenceChecks.all());
      checks.addAll(ReferenceChecks.precise(data));
      checks.addAll(FrequencyFigures.checks());
      checks.addAll(Reruns.checks());
    }
    return checks;
  }

  /** The overview figures of the checks that have run. One that cannot be made says why. */
  public List<Section> sections(Engines engines, List<Result> results) {
    Set<Group> groups =
        results.stream().map(result -> result.check().group()).collect(Collectors.toSet());
    boolean whole = results.size() == checks().size();
    List<Supplier<Section>> makers = new ArrayList<>();
    if (groups.contains(Group.KERNEL)) {
      makers.add(KernelFigures::section);
    }
    if (whole
        || results.stream().filter(result -> result.check().group() == Group.PUBLISHED).count()
            >= data.published.size()) {
      makers.add(
          () ->
              Section.of(
                      "The modes",
                      "Unsoftened two-armed modes that grow faster than "
                          + Text.number(Engines.MIN_GROWTH)
                          + ", with the published values.")
                  .withPlots(
                      Paper.DISCS.stream()
                          .map(disc -> ReferenceChecks.plane(engines, data, disc))
                          .toList()));
    }
    if (whole && level == Level.FULL) {
      List<Reference> outside = Stream.concat(data.published.stream(), users.stream()).toList();
      makers.addAll(
          List.of(
              () -> FrequencyFigures.byForce(engines, outside),
              () -> FrequencyFigures.byBias(engines, outside),
              () -> Claims.price(engines),
              () -> Reruns.section(engines),
              () -> Misprints.section(data)));
    }
    return makers.stream().map(Suite::attempt).toList();
  }

  private static Section attempt(Supplier<Section> maker) {
    try {
      return maker.get();
    } catch (RuntimeException e) {
      return Section.of("A figure could not be made", String.valueOf(e.getMessage()));
    }
  }
}
