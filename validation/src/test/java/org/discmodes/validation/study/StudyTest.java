package org.discmodes.validation.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.discmodes.validation.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  static final String STUDY =
      """
      title = "<script>$(x)"
      discs = ["cold-kuzmin"]
      kernels = ["P0"]
      lengths = [0.35, 0.4]
      engines = "both"
      particles = 4000
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("s.toml"), text);
  }

  @Test
  void aRerunDoesOnlyWhatIsMissing() throws IOException {
    Cli.run("study", write(STUDY)).exits(0);
    Cli more = Cli.run("study --json", write(STUDY + "seeds = [1, 2]\n")).exits(0);
    assertThat(more.err()).contains("2 of 6 cases are still to run");
    assertThat(more.json().findValuesAsText("status")).containsOnly("done");
    assertThat(folder.resolve("s-results/index.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<h1>&lt;script&gt;$(x)</h1>");
  }

  @Test
  void aFailedCaseLosesNoOther() throws IOException {
    JsonNode rows =
        Cli.run(
                "study --json",
                write(
                    STUDY.replace("\"both\"", "\"nbody\"").replace("4000", "[2000000000, 4000]")
                        + "time = 20\n"))
            .exits(1)
            .json()
            .get("rows");
    assertThat(rows.findValuesAsText("status")).containsExactly("failed", "done", "failed", "done");
    assertThat(rows.at("/0/note").asText()).contains("memory");
  }

  @Test
  void savedFormsReadAsTheCleanFile() throws IOException {
    String clean = StudyFile.read(write(STUDY)).jobs().toString();
    for (String text :
        List.of(
            "\uFEFF" + STUDY.replace("\n", "\r\n\r\n"),
            STUDY.toUpperCase(Locale.ROOT),
            "Étude de l’été\n# a note\n" + STUDY,
            STUDY.replace("0.35", "3.5D-1"))) {
      for (String charset :
          text.startsWith("\uFEFF")
              ? List.of("UTF-8", "UTF-16LE")
              : List.of("UTF-8", "windows-1252")) {
        assertThat(
                StudyFile.read(
                        Files.writeString(folder.resolve("s.toml"), text, Charset.forName(charset)))
                    .jobs())
            .hasToString(clean);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kernels | kernals | line 3, column 1: unknown key 'kernals' (did you mean 'kernels'?)",
        "0.35 | 0,35 | line 4, column 12",
        "0.35 | -1 | line 4",
        "P0 | P9 | unknown kernel 'P9'",
        "particles = 4000 | format = 2 | format version"
      })
  void aFaultIsNamedWithItsPlace(String old, String wrong, String message) throws IOException {
    assertThat(Cli.run("study", write(STUDY.replace(old, wrong))).exits(2).err())
        .contains("s.toml", message);
  }
}
