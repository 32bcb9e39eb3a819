package org.discmodes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("result.txt");
    AtomicFile.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    path -> {
                      Files.writeString(path, "half");
                      throw new IOException("disc full");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("result.txt", "disc full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result.txt");
  }
}
