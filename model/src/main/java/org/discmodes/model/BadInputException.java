package org.discmodes.model;

/** Input that cannot be used. The message is one line that gives the rule and the value. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes the error from a message fit to show to a user. */
  public BadInputException(String message) {
    super(message);
  }
}
