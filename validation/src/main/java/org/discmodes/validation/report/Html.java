package org.discmodes.validation.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.discmodes.model.AtomicFile;

/** Fills the templates, which escape all text, and inlines the style and the scripts. */
public final class Html {
  private static final String CHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private Html() {}

  /** Writes a page of sections. */
  public static void write(Path file, String title, List<Section> sections) {
    write(file, "page.jte", Map.of("title", title, "sections", sections));
  }

  /** Writes a page from a template and its parameters. */
  public static void write(Path file, String template, Map<String, Object> parameters) {
    StringOutput output = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html).render(template, parameters, output);
    AtomicFile.write(file, output.toString());
  }

  /** The style sheet. */
  public static String style() {
    return "<style>" + resource("report.css") + "</style>";
  }

  /** The plotting library and our script. */
  public static String scripts() {
    return "<script>"
        + resource(CHARTS)
        + "</script>\n<script>"
        + resource("report.js")
        + "</script>";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
