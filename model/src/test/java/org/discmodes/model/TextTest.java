package org.discmodes.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.discmodes.model.kernel.LengthScale;
import org.junit.jupiter.api.Test;

class TextTest {
  @Property(seed = "1", tries = 300)
  void numbersReadBackExactly(
      @ForAll @LongRange(min = -0x7FEFFFFFFFFFFFFFL, max = 0x7FEFFFFFFFFFFFFFL) long bits) {
    double value = Math.copySign(Double.longBitsToDouble(Math.abs(bits)), (double) bits);
    assertThat(Double.parseDouble(Text.number(value))).isEqualTo(value);
  }

  @Test
  void wordingIgnoresTheLocale() {
    assertThat(Text.format("%.2f", 0.5)).isEqualTo("0.50");
    assertThat(Text.number(1234.5678, 3)).isEqualTo("1230");
    assertThat(Text.choice("scale", "BIAS", LengthScale.class)).isEqualTo(LengthScale.BIAS);
  }

  @Test
  void onlyNearNamesAreSuggested() {
    assertThat(Text.suggestion("kernals", List.of("discs", "kernels"))).contains("'kernels'");
    assertThat(Text.suggestion("banana", List.of("discs", "kernels"))).isEmpty();
  }
}
