package org.discmodes.model.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 24})
  void equalsTheLibraryRule(int size) {
    GaussIntegrator library = new GaussIntegratorFactory().legendreHighPrecision(size, 0, 1);
    GaussRule rule = new GaussRule(size);
    for (int i = 0; i < size; i++) {
      assertThat(rule.node(i)).isCloseTo(library.getPoint(i), within(1e-14));
      assertThat(rule.weight(i)).isCloseTo(library.getWeight(i), within(1e-14));
    }
  }

  @Property(seed = "1", tries = 50)
  void isExactBelowTwiceItsSize(@ForAll @IntRange(min = 1, max = 600) int size) {
    assertThat(new GaussRule(size).integrate(x -> 2 * size * Math.pow(x, 2 * size - 1), 0, 1, 1))
        .isCloseTo(1, within(1e-10));
  }
}
