package org.discmodes.model;

/** Range checks whose errors name the quantity, the rule and the value. All refuse NaN. */
public final class Require {
  private Require() {}

  /** Returns the value if it is finite and above zero. */
  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(
          name + " must be a finite number above 0, but is " + Text.number(value));
    }
    return value;
  }

  /** Returns the value if it lies in the closed range. */
  public static double between(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new BadInputException(
          name
              + " must be from "
              + Text.number(low)
              + " to "
              + Text.number(high)
              + ", but is "
              + Text.number(value));
    }
    return value;
  }

  /** Returns the value if it is a whole number in the closed range. */
  public static int whole(String name, double value, int low, int high) {
    if (between(name, value, low, high) != Math.rint(value)) {
      throw new BadInputException(name + " must be a whole number, but is " + Text.number(value));
    }
    return (int) value;
  }
}
