package org.queuecheck.gpss.internal.text;

import java.io.Serializable;
import java.util.List;

/**
 * A block or a command.
 *
 * @param label empty if it has none
 * @param relation the word between the verb and the operands, or else the + or - after operand A
 * @param points a function's x and y values in turn
 */
public record Statement(
    Place place, String label, Verb verb, String relation, List<Expr> operands, List<Expr> points)
    implements Serializable {
  /** An operand by its letter. */
  public Expr get(char letter) {
    return letter - 'A' < operands.size() ? operands.get(letter - 'A') : new Expr.Omitted(place);
  }

  public boolean has(char letter) {
    return !(get(letter) instanceof Expr.Omitted);
  }

  public Expr require(char letter) {
    if (!has(letter)) {
      throw get(letter)
          .place()
          .mistake("%s needs operand %s. Give it, with no blank before its comma.", verb, letter);
    }
    return get(letter);
  }

  /** The keyword that an operand is, which must be one of these unless it is left out. */
  public String keyword(char letter, String... allowed) {
    if (has(letter) && !List.of(allowed).contains(get(letter).word())) {
      throw get(letter)
          .place()
          .mistake(
              "operand %s of %s is not understood. Give %s, or leave it out.",
              letter, verb, String.join(" or ", allowed));
    }
    return get(letter).word();
  }
}
