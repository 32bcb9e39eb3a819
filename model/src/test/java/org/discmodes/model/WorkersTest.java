package org.discmodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Property(seed = "1", tries = 30)
  void resultsComeInOrder(
      @ForAll @IntRange(min = 1, max = 4) int threads, @ForAll @IntRange(max = 300) int count) {
    try (Workers workers = new Workers(threads)) {
      assertThat(workers.map(count, i -> i * i))
          .isEqualTo(IntStream.range(0, count).mapToObj(i -> i * i).toList());
    }
  }

  @Test
  void aFailureReachesTheCallerAndSparesTheWorkers() {
    try (Workers workers = new Workers(3)) {
      assertThatThrownBy(() -> workers.map(50, i -> 1 / (i - 17)))
          .isInstanceOf(ArithmeticException.class);
      assertThat(workers.map(2, i -> i)).containsExactly(0, 1);
    }
  }
}
