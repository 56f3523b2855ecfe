package org.queuecheck.core.internal;

import java.util.function.Consumer;

/** Makes the changed copies that the settings of an immutable class return. */
public final class Copies {
  private Copies() {}

  /** A call of {@link Object#clone}, which only the class itself may make. */
  @FunctionalInterface
  public interface Cloner<T> {
    T copy() throws CloneNotSupportedException;
  }

  /** Returns a shallow copy, which is changed before anyone else can see it. */
  public static <T extends Cloneable> T changed(Cloner<T> cloner, Consumer<T> change) {
    try {
      T copy = cloner.copy();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
