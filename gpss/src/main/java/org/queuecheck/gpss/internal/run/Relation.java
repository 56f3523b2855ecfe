package org.queuecheck.gpss.internal.run;

/** The relations that TEST, SELECT, COUNT and UNLINK name. */
public enum Relation {
  E,
  NE,
  L,
  LE,
  G,
  GE;

  public boolean holds(double first, double second) {
    return switch (this) {
      case E, NE ->
          (first == second
                  || Double.doubleToRawLongBits(first) == Double.doubleToRawLongBits(second))
              == (this == E);
      case L -> Values.number(first) < Values.number(second);
      case LE -> Values.number(first) <= Values.number(second);
      case G -> Values.number(first) > Values.number(second);
      case GE -> Values.number(first) >= Values.number(second);
    };
  }
}
