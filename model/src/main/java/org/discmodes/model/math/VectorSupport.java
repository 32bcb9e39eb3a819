package org.discmodes.model.math;

/** Whether the engines may use the incubating Vector API. Without it they run plain loops. */
public final class VectorSupport {
  private VectorSupport() {}

  /** True if Java was started with {@code --add-modules jdk.incubator.vector}. */
  public static boolean available() {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  }
}
