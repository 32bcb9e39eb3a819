package org.discmodes.model.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.discmodes.model.BadInputException;
import org.discmodes.model.math.GaussRule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscsTest {
  private static final GaussRule RULE = new GaussRule(24);

  @Provide
  Arbitrary<String> discs() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(3, 30).map(m -> "isochrone:mk=" + m),
        Arbitraries.integers().between(0, 12).map(n -> "kuzmin:nm=" + n),
        Arbitraries.integers()
            .between(2, 20)
            .flatMap(
                q ->
                    Arbitraries.integers()
                        .between(1, 8)
                        .map(n -> "mestel:q=" + q + ",n=" + n + ",fraction=0.7,outer=9")));
  }

  @Property(seed = "1", tries = 40)
  void theDistributionIntegratesToTheSurfaceDensity(
      @ForAll("discs") String text, @ForAll @DoubleRange(min = 0.1, max = 6) double r) {
    StellarDisc disc = (StellarDisc) Discs.parse(text);
    double fastest = Math.min(6, Math.sqrt(2 * (disc.potential(r) - disc.potential(1e100))));
    double density =
        2
            * RULE.integrate(
                v ->
                    v
                        * RULE.integrate(
                            angle ->
                                disc.distribution(
                                    disc.potential(r) - v * v / 2, r * v * Math.cos(angle)),
                            0,
                            Math.PI,
                            8),
                0,
                fastest,
                16);
    assertThat(density).isCloseTo(disc.surfaceDensity(r), withinPercentage(1e-4));
  }

  @Property(seed = "1", tries = 60)
  void derivativesMatchDifferences(
      @ForAll("discs") String text,
      @ForAll @DoubleRange(min = 0.2, max = 5) double r,
      @ForAll @DoubleRange(min = 0.1, max = 0.95) double circularity) {
    StellarDisc disc = (StellarDisc) Discs.parse(text);
    double h = 1e-6;
    double speed = r * Math.sqrt(disc.angularSpeedSquared(r));
    double e = disc.potential(r) - speed * speed / 2;
    double l = circularity * r * speed;
    double size = 1e-5 * disc.distribution(e, l);
    assertThat((disc.potential(r - h) - disc.potential(r + h)) / (2 * h * r))
        .isCloseTo(disc.angularSpeedSquared(r), withinPercentage(1e-4));
    assertThat(disc.gradient(e, l).byEnergy())
        .isCloseTo(
            (disc.distribution(e + h, l) - disc.distribution(e - h, l)) / (2 * h),
            within(100 * size));
    assertThat(disc.gradient(e, l).byMomentum())
        .isCloseTo(
            (disc.distribution(e, l + h) - disc.distribution(e, l - h)) / (2 * h),
            within(10 * size));
  }

  @Property(seed = "1", tries = 20)
  void aNameReadsBackInAnyCase(@ForAll("discs") String text) {
    String name = Discs.parse(text).name();
    assertThat(Discs.parse(name.toUpperCase(Locale.ROOT)).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "isocrone | did you mean 'isochrone'",
        "isochrone:mk=2.5 | 2.5",
        "mestel:q=-1 | -1",
        "mestel:fractoin=1 | 'fraction'",
        "mestel:q=1,q=2 | twice",
        "kuzmin:nm | name=number"
      })
  void badTextIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Discs.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
