package org.queuecheck.gpss.internal.text;

import java.io.Serializable;
import java.util.List;

/** An operand or an expression, as it is written. */
public sealed interface Expr extends Serializable {
  Place place();

  /** An operand that is left out. */
  record Omitted(Place place) implements Expr {}

  /** A number. It is real if it is written with a point or an exponent. */
  record Numeral(Place place, double value, boolean isReal) implements Expr {}

  /** A string. */
  record Quoted(Place place, String text) implements Expr {}

  /** A name, or a keyword. */
  record Name(Place place, String name) implements Expr {}

  /** An SNA. Its arguments are its entity, if it names one, and then a matrix's indices. */
  record Attribute(Place place, Sna sna, List<Expr> arguments) implements Expr {}

  /** A call of a library function or a procedure. */
  record Call(Place place, String name, List<Expr> arguments) implements Expr {}

  /** An element of a matrix, as PLUS writes it. */
  record Element(Place place, String matrix, List<Expr> indices) implements Expr {}

  /** Parentheses matter, since a bare function as operand B is a multiplier. */
  record Parenthesized(Place place, Expr inner) implements Expr {}

  /** An operator with its two sides. */
  record Operation(Place place, Operator operator, Expr left, Expr right) implements Expr {}

  /**
   * The operators, with how tightly each binds and how it can be written. Longer spellings come
   * first.
   */
  enum Operator {
    POWER(8, "^"),
    NOT_EQUAL(3, "!= /= <> 'NE'"),
    TIMES(7, "# *"),
    OVER(7, "/"),
    QUOTIENT(7, "\\"),
    REMAINDER(6, "@"),
    PLUS(5, "+"),
    MINUS(5, "-"),
    AT_MOST(4, "<= 'LE'"),
    AT_LEAST(4, ">= 'GE'"),
    LESS(4, "< 'L'"),
    GREATER(4, "> 'G'"),
    EQUAL(3, "== = 'E'"),
    AND(2, "& 'AND'"),
    OR(1, "| 'OR'");

    final int binding;
    final String spellings;

    Operator(int binding, String spellings) {
      this.binding = binding;
      this.spellings = spellings;
    }
  }

  /** Without the parentheses around it. */
  default Expr bare() {
    return this instanceof Parenthesized outer ? outer.inner().bare() : this;
  }

  /** The keyword that it is, such as BOTH or PR, or nothing. */
  default String word() {
    return this instanceof Name name
        ? name.name()
        : this instanceof Attribute read && read.arguments().isEmpty() ? read.sna().name() : "";
  }

  default boolean is(Sna sna) {
    return this instanceof Attribute read && read.sna() == sna;
  }
}
