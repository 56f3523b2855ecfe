package org.queuecheck.gpss.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Reads the lines of points that follow a FUNCTION. */
record PointsParser(Cursor cursor, Statement function) {
  /** The x and y values in turn. */
  List<Expr> read() {
    function.require('A');
    Expr type = function.require('B');
    String word =
        type instanceof Expr.Attribute read && !read.arguments().isEmpty() ? "" : type.word();
    if (!word.matches("[CDELM][1-9]\\d{0,5}")) {
      throw type.place()
          .mistake(
              "a function's type is not understood. Give C, D, E, L or M and the number of points,"
                  + " as in C24.");
    }
    int count = Integer.parseInt(word.substring(1));
    var expressions = new ExpressionParser(cursor, false);
    var values = new ArrayList<Expr>();
    for (int point = 1; point <= count; point++) {
      skipToPoint();
      if (cursor.isAtEnd() || Verb.named(cursor.peekWord()).isPresent()) {
        throw cursor
            .place()
            .mistake(
                "function %s has %d point(s), but its type says %d. Add points, or correct the"
                    + " count.",
                function.label(), point - 1, count);
      }
      values.add(
          cursor.peek() == ',' && "LM".contains(word.substring(0, 1))
              ? new Expr.Numeral(cursor.place(), point, false)
              : expressions.operand());
      cursor.skipBlanks();
      cursor.expect(
          ",",
          "Write "
              + count
              + " points as x,y/x,y, or correct the count of "
              + function.label()
              + ".");
      cursor.skipBlanks();
      values.add(expressions.operand());
      endPoint(point == count);
    }
    return List.copyOf(values);
  }

  private void skipToPoint() {
    for (cursor.skipSpace(); cursor.peek() == ';' || cursor.peek() == '*'; cursor.skipSpace()) {
      cursor.skipLine();
    }
    cursor.accept("/");
  }

  private void endPoint(boolean last) {
    boolean ended = cursor.isAtLineEnd() || Cursor.isBlank(cursor.peek());
    cursor.skipBlanks();
    if (cursor.accept("/")) {
      cursor.skipBlanks();
      if (last && !cursor.isAtLineEnd()) {
        throw cursor
            .place()
            .mistake(
                "function %s has more points than its type says. Correct the count.",
                function.label());
      }
    } else if (!ended) {
      throw cursor.unexpected("\"/\"", "Write points as x,y/x,y, with decimal points.");
    } else if (last || !(Cursor.isDigit(cursor.peek()) || cursor.peek() == '.')) {
      cursor.skipLine();
    }
  }
}
