package org.discmodes.validation.cases;

/** Quoting for POSIX shells. */
public final class Shell {
  private Shell() {}

  /** One word that a shell passes on unchanged. */
  public static String quote(String text) {
    return text.matches("[\\w.,:=/+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
