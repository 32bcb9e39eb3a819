package org.discmodes.validation.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discmodes.model.BadInputException;
import org.discmodes.model.Text;
import org.discmodes.nbody.fit.Amplitudes;

/** Tables of Σ mass · exp(−imφ) against time: {@code t, re, im}, or pairs {@code re_1, im_1, …}. */
public final class AmplitudeFiles {
  private static final int MOST_NUMBERS = 20_000_000;
  private static final Pattern PART = Pattern.compile("(re|im)(_?\\d+)?");
  private static final Table.Layout LAYOUT =
      new Table.Layout(
          List.of("t"),
          Map.of("time", "t", "real", "re", "imag", "im"),
          List.of(List.of("t", "re", "im")),
          1L << 30);

  /** Stricter than the layout, so that a title with the word "time" is not taken for the header. */
  private static final List<Table.Layout> FORMS =
      Stream.of("re", "re_1", "re_0", "re1", "re0")
          .map(
              first ->
                  new Table.Layout(
                      List.of("t", first, first.replace("re", "im")),
                      LAYOUT.aliases(),
                      LAYOUT.unnamed(),
                      LAYOUT.limit()))
          .toList();

  private final NavigableMap<Double, double[]> rows = new TreeMap<>();
  private int channels;

  /** Adds the rows of a table. Files and rows may come in any order. */
  public void read(Path file) {
    List<String> suffixes = new ArrayList<>();
    Table.read(
        file,
        FORMS.stream().filter(form -> Table.fits(file, form)).findFirst().orElse(FORMS.get(0)),
        row -> {
          if (suffixes.isEmpty()) {
            row.columns().stream()
                .map(PART::matcher)
                .filter(Matcher::matches)
                .map(part -> Objects.toString(part.group(2), ""))
                .distinct()
                .sorted()
                .forEach(suffixes::add);
            for (String suffix : suffixes) {
              if (!row.columns().containsAll(List.of("re" + suffix, "im" + suffix))) {
                throw new BadInputException(
                    file
                        + ": the columns re"
                        + suffix
                        + " and im"
                        + suffix
                        + " must come as a pair");
              }
            }
          }
          double[] values =
              suffixes.stream()
                  .flatMapToDouble(
                      suffix ->
                          DoubleStream.of(row.number("re" + suffix), row.number("im" + suffix)))
                  .toArray();
          row.convert("t", text -> add(row.number("t"), values));
        });
  }

  /** Adds the channels of one time, as re, im, re, im, …. An exact repeat is ignored. */
  public AmplitudeFiles add(double time, double[] values) {
    if (channels != 0 && 2 * channels != values.length) {
      throw new BadInputException(
          "there are "
              + values.length / 2
              + " pairs of amplitudes here, but "
              + channels
              + " before");
    }
    channels = values.length / 2;
    double[] before = rows.put(time + 0.0, values);
    if (before != null && !Arrays.equals(before, values)) {
      throw new BadInputException(
          "t = " + Text.number(time) + " appears twice, with different amplitudes");
    }
    if ((long) rows.size() * (values.length + 8) > MOST_NUMBERS) {
      throw new BadInputException(
          "the amplitudes exceed the limit of " + MOST_NUMBERS + " numbers");
    }
    return this;
  }

  /** All rows, in order of time. */
  public Amplitudes amplitudes() {
    return new Amplitudes(rows.keySet().stream().mapToDouble(t -> t).toArray(), part(0), part(1));
  }

  private double[][] part(int offset) {
    return rows.values().stream()
        .map(
            values ->
                IntStream.range(0, channels).mapToDouble(c -> values[2 * c + offset]).toArray())
        .toArray(double[][]::new);
  }

  /** Writes amplitudes on rings as a table that {@link #read} takes. */
  public static void write(Path file, Amplitudes data, double[] radii) {
    Csv table =
        new Csv(
            Stream.concat(
                    Stream.of("t"),
                    IntStream.rangeClosed(1, data.channels())
                        .boxed()
                        .flatMap(c -> Stream.of("re_" + c, "im_" + c)))
                .toArray(String[]::new));
    for (int t = 0; t < data.size(); t++) {
      List<Double> row = new ArrayList<>(List.of(data.times()[t]));
      for (int c = 0; c < data.channels(); c++) {
        row.addAll(List.of(data.re()[t][c], data.im()[t][c]));
      }
      table.row(row);
    }
    Csv rings = new Csv("channel", "radius");
    IntStream.range(0, radii.length).forEach(c -> rings.row(c + 1, radii[c]));
    table.write(file);
    rings.write(file.resolveSibling("rings.csv"));
  }
}
