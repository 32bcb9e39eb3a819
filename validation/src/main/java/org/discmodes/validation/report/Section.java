package org.discmodes.validation.report;

import java.util.List;

/**
 * A part of a page. Any of its contents may be empty.
 *
 * @param title the heading
 * @param paragraphs the text
 * @param table the rows of a table, the first being its header
 * @param plots the plots
 * @param pictures the pictures
 */
public record Section(
    String title,
    List<String> paragraphs,
    List<List<String>> table,
    List<Plot> plots,
    List<Picture> pictures) {
  /** A section of text alone. */
  public static Section of(String title, String... paragraphs) {
    return new Section(title, List.of(paragraphs), List.of(), List.of(), List.of());
  }

  /** The same with that table. */
  public Section withTable(List<List<String>> rows) {
    return new Section(title, paragraphs, rows, plots, pictures);
  }

  /** The same with those plots. */
  public Section withPlots(List<Plot> values) {
    return new Section(title, paragraphs, table, values, pictures);
  }

  /** The same with those pictures. */
  public Section withPictures(List<Picture> values) {
    return new Section(title, paragraphs, table, plots, values);
  }
}
