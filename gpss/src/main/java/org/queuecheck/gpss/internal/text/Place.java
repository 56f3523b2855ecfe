package org.queuecheck.gpss.internal.text;

import java.io.Serializable;

/** A place in a model's text. Lines and columns count from 1. */
public record Place(String file, int line, int column) implements Serializable {
  /** A mistake here. The text gives the cause and then the remedy. */
  public Mistake mistake(String format, Object... arguments) {
    return Mistake.of(format, arguments).at(this);
  }

  @Override
  public String toString() {
    return file + ", line " + line + ", column " + column;
  }
}
