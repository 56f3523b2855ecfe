package org.queuecheck.gpss.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Reads the definition of a procedure or an experiment, after its verb. */
final class PlusParser {
  private static final int DEEPEST = 100;
  private static final Plus NOTHING = new Plus.Compound(List.of());

  private final Cursor cursor;
  private final ExpressionParser expressions;
  private int depth;

  PlusParser(Cursor cursor) {
    this.cursor = cursor;
    expressions = new ExpressionParser(cursor, true);
  }

  Plus.Procedure procedure(boolean isExperiment) {
    String name = name();
    expect("(");
    var parameters = new ArrayList<String>();
    if (!accept(")")) {
      do {
        parameters.add(name());
      } while (accept(","));
      expect(")");
    }
    return new Plus.Procedure(name, isExperiment, List.copyOf(parameters), statement());
  }

  private Plus statement() {
    cursor.skipSpace();
    if (++depth > DEEPEST) {
      throw cursor
          .place()
          .mistake("statements are nested more than %d deep. Move some into a procedure.", DEEPEST);
    }
    Plus found = accept(";") ? NOTHING : startingWith(cursor.place(), cursor.mark(), name());
    depth--;
    return found;
  }

  private Plus startingWith(Place place, Cursor.Mark start, String word) {
    return switch (word) {
      case "BEGIN" -> compound(place);
      case "TEMPORARY" -> ended(temporary());
      case "IF" -> {
        Expr condition = expressions.expression();
        expectWord("THEN");
        Plus then = statement();
        yield new Plus.Conditional(condition, then, acceptWord("ELSE") ? statement() : NOTHING);
      }
      case "WHILE" -> {
        Expr condition = expressions.expression();
        expectWord("DO");
        yield new Plus.Loop(condition, statement());
      }
      case "RETURN" ->
          accept(";")
              ? new Plus.Return(new Expr.Numeral(place, 0, false))
              : ended(new Plus.Return(expressions.expression()));
      case "GOTO" -> ended(new Plus.Jump(place, name()));
      default -> {
        if (accept(":")) {
          yield new Plus.Labelled(word);
        }
        cursor.reset(start);
        yield ended(simple(place));
      }
    };
  }

  private Plus compound(Place begin) {
    var statements = new ArrayList<Plus>();
    while (!acceptWord("END")) {
      if (cursor.isAtEnd()) {
        throw begin.mistake("this BEGIN has no END. Add END; after its statements.");
      }
      statements.add(statement());
    }
    Cursor.Mark after = cursor.mark();
    cursor.skipBlanks();
    if (!cursor.accept(";")) {
      cursor.reset(after);
    }
    return new Plus.Compound(List.copyOf(statements));
  }

  private Plus temporary() {
    boolean matrices = acceptWord("MATRIX");
    var declared = new ArrayList<Plus>();
    do {
      String name = name();
      if (matrices) {
        expect("[");
      }
      declared.add(new Plus.Temporary(name, matrices ? expressions.list("]") : List.of()));
    } while (accept(","));
    return new Plus.Compound(List.copyOf(declared));
  }

  private Plus simple(Place place) {
    Cursor.Mark start = cursor.mark();
    String name = cursor.word();
    if (accept("(")) {
      return new Plus.Evaluation(new Expr.Call(place, name, expressions.list(")")));
    }
    cursor.reset(start);
    Expr target = expressions.operand();
    target = accept("[") ? new Expr.Element(place, name, expressions.list("]")) : target;
    if (!(target instanceof Expr.Name || target instanceof Expr.Element)) {
      throw place.mistake(
          "PLUS cannot assign to an SNA. Assign to a name or to an element of a matrix.");
    }
    expect("=");
    return new Plus.Assignment(target, expressions.expression());
  }

  private Plus ended(Plus statement) {
    expect(";");
    return statement;
  }

  private String name() {
    cursor.skipSpace();
    String word = cursor.word();
    if (word.isEmpty()) {
      throw cursor.unexpected(
          "a name or a statement", "In PLUS, write comments between /* and */.");
    }
    return word;
  }

  private boolean accept(String symbol) {
    cursor.skipSpace();
    return cursor.accept(symbol);
  }

  private void expect(String symbol) {
    cursor.skipSpace();
    cursor.expect(
        symbol,
        "In PLUS, every statement ends with a semicolon, and comments stand between /* and */.");
  }

  private boolean acceptWord(String word) {
    cursor.skipSpace();
    return cursor.peekWord().equals(word) && cursor.accept(word);
  }

  private void expectWord(String word) {
    if (!acceptWord(word)) {
      throw cursor.unexpected(word, "Write IF (x) THEN ... or WHILE (x) DO ...");
    }
  }
}
