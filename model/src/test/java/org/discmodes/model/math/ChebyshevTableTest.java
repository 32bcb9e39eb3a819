package org.discmodes.model.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class ChebyshevTableTest {
  private final ChebyshevTable table = new ChebyshevTable(Math::sin, 2, 10);

  @Property(seed = "1", tries = 200)
  void givesValueAndSlope(@ForAll @DoubleRange(max = 20) @Scale(6) double x) {
    assertThat(table.value(x)).isCloseTo(Math.sin(x), within(1e-13));
    assertThat(table.slope(x)).isCloseTo(Math.cos(x), within(1e-11));
  }
}
