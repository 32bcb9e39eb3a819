package org.discmodes.validation.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.discmodes.model.Progress;
import org.jspecify.annotations.Nullable;

/** The two output streams, with a progress bar that keeps out of the way of text. */
final class Console implements Progress, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int TICKS = 100;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private @Nullable ProgressBar bar;
  private String shown = "";
  private String task = "";

  Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Sets what stands before the stage in the bar. */
  void task(String name) {
    task = name + " ";
  }

  @Override
  public void update(String stage, double fraction) {
    if (!terminal) {
      return;
    }
    ProgressBar current = bar;
    if (current == null || !shown.equals(task + stage)) {
      close();
      shown = task + stage;
      current =
          new ProgressBarBuilder()
              .setTaskName(shown.substring(0, Math.min(shown.length(), 40)))
              .setInitialMax(TICKS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .hideEta()
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      text -> err.append('\r').append(text).flush(), WIDTH))
              .build();
      bar = current;
    }
    current.stepTo((long) (TICKS * fraction));
  }

  void print(String text) {
    close();
    out.print(text.endsWith("\n") ? text : text + "\n");
    out.flush();
  }

  /** Prints rows in aligned columns. */
  void print(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      print(
          IntStream.range(0, row.size())
              .mapToObj(c -> row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }

  /** Prints one line to standard error. */
  void tell(String text) {
    close();
    err.print(text.replaceAll("\\p{Cntrl}+", " ") + "\n");
    err.flush();
  }

  void warn(String text) {
    tell("warning: " + text);
  }

  int refuse(String reason) {
    tell("discmodes: " + reason);
    return Action.BAD_INPUT;
  }

  /** Removes the bar. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
    }
  }
}
