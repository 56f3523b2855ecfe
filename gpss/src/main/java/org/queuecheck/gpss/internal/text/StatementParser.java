package org.queuecheck.gpss.internal.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one line: a line number, a label, a verb, a relation, operands and a comment. */
final class StatementParser {
  private static final Set<Verb> CAN_ADD = EnumSet.of(Verb.ASSIGN, Verb.SAVEVALUE, Verb.MSAVEVALUE);

  private final Cursor cursor;
  private final ExpressionParser expressions;
  private String relation = "";

  StatementParser(Cursor cursor) {
    this.cursor = cursor;
    expressions = new ExpressionParser(cursor, false);
  }

  /**
   * Nothing, if the line has only a number. After PROCEDURE and EXPERIMENT, the definition is left
   * to be read.
   */
  Optional<Statement> read() {
    boolean numbered = !cursor.number().isEmpty();
    cursor.skipBlanks();
    if (numbered && (cursor.isAtLineEnd() || cursor.peek() == '*')) {
      cursor.skipLine();
      return Optional.empty();
    }
    String label = label();
    Place place = cursor.place();
    Verb verb = Verb.named(cursor.word()).orElseThrow();
    verb.refusedTopic()
        .ifPresent(
            topic -> {
              throw place.mistake(
                  "%s is not supported, as QueueCheck leaves out %s. Write the model without it.",
                  verb, topic);
            });
    if (verb.needsLabel() && label.isEmpty()) {
      throw place.mistake(
          "%s needs a name before it%s. Write it as: Name %s ...",
          verb, numbered ? ", and a number there belongs to an older GPSS" : "", verb);
    }
    if (verb == Verb.PROCEDURE || verb == Verb.EXPERIMENT) {
      return Optional.of(new Statement(place, label, verb, "", List.of(), List.of()));
    }
    cursor.skipBlanks();
    readRelation(verb);
    List<Expr> operands =
        verb.takesExpression()
            ? List.of(expressions.expression())
            : verb.mostOperands() == 0 ? List.of() : operands(verb);
    if (!operands.isEmpty() && !cursor.isAtLineEnd() && !Cursor.isBlank(cursor.peek())) {
      throw cursor.unexpected(
          "a comma or a blank",
          "Put an expression in parentheses, and start a comment with a semicolon.");
    }
    cursor.skipLine();
    var statement = new Statement(place, label, verb, relation, operands, List.of());
    return Optional.of(
        verb == Verb.FUNCTION
            ? new Statement(
                place, label, verb, "", operands, new PointsParser(cursor, statement).read())
            : statement);
  }

  /** Reads up to the verb. */
  private String label() {
    Place place = cursor.place();
    Cursor.Mark start = cursor.mark();
    String first = cursor.word();
    if (first.isEmpty() || (cursor.peek() > 0x7F && !Cursor.isBlank(cursor.peek()))) {
      throw cursor.unexpected(
          "a label or a verb",
          "Start a comment with a semicolon. If these are a function's points, raise its count.");
    }
    cursor.skipBlanks();
    boolean beforeVerb =
        Verb.named(cursor.peekWord())
            .filter(verb -> verb.isReserved() || Verb.named(first).isEmpty())
            .isPresent();
    if (Verb.named(first).isPresent() && !beforeVerb) {
      cursor.reset(start);
      return "";
    }
    if (!beforeVerb) {
      throw place.mistake(
          "neither %s nor the word after it is a block or a command. Check the spelling, and start"
              + " a comment with a semicolon.",
          first);
    }
    if (Verb.named(first).filter(Verb::isReserved).isPresent()) {
      throw place.mistake(
          "%s and %s are both verbs, and a verb cannot be a name. Rename the one that is meant as a"
              + " name.",
          first, cursor.peekWord());
    }
    Reserved.requireFree(first, place);
    return first;
  }

  private void readRelation(Verb verb) {
    Cursor.Mark before = cursor.mark();
    Place place = cursor.place();
    String word = cursor.word();
    boolean alone = Cursor.isBlank(cursor.peek()) || cursor.peek() == '(';
    cursor.skipBlanks();
    if (verb.relations().contains(word) && alone && cursor.peek() != ',') {
      relation = word;
    } else if (verb.relations().isEmpty() || verb == Verb.UNLINK) {
      cursor.reset(before);
    } else {
      throw place.mistake(
          "%s needs a condition before its operands. Give one of %s, and then a blank.",
          verb, String.join(" ", verb.relations()));
    }
  }

  private List<Expr> operands(Verb verb) {
    var operands = new ArrayList<Expr>();
    do {
      cursor.skipBlanks();
      Expr operand =
          expressions.startsOperand() ? expressions.operand() : new Expr.Omitted(cursor.place());
      if (operands.isEmpty()
          && CAN_ADD.contains(verb)
          && (cursor.peek() == '+' || cursor.peek() == '-')) {
        relation = String.valueOf(cursor.take());
      }
      if (!(operand instanceof Expr.Omitted) && operands.size() >= verb.mostOperands()) {
        throw operand
            .place()
            .mistake(
                "%s has at most %d operand(s). Remove this one, and write decimals with a point.",
                verb, verb.mostOperands());
      }
      operands.add(operand);
    } while (acceptComma());
    if (operands.get(operands.size() - 1) instanceof Expr.Omitted
        && (cursor.peek() == '*' || cursor.peek() > 0x7F)) {
      // The operands ended with the blanks before this comment.
      while (!cursor.isAtLineEnd()) {
        cursor.take();
      }
    }
    return List.copyOf(operands);
  }

  private boolean acceptComma() {
    Cursor.Mark before = cursor.mark();
    cursor.skipBlanks();
    if (cursor.accept(",")) {
      return true;
    }
    cursor.reset(before);
    return false;
  }
}
