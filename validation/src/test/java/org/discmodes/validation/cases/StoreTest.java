package org.discmodes.validation.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  @Test
  void aResultIsReusedOnlyForTheSameInputsAndCodeAndIfWhole(@TempDir Path folder)
      throws IOException {
    Store.in(folder, "code").get("inputs", String.class, () -> "first");
    assertThat(Store.in(folder, "code").find("inputs", String.class)).contains("first");
    assertThat(Store.in(folder, "code").find("other", String.class)).isEmpty();
    assertThat(Store.in(folder, "changed").find("inputs", String.class)).isEmpty();
    Files.writeString(folder.toFile().listFiles()[0].toPath(), "{\"format\": 1, \"co");
    assertThat(Store.in(folder, "code").get("inputs", String.class, () -> "again"))
        .isEqualTo("again");
  }
}
