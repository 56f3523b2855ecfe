package org.queuecheck.gpss.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads operands and expressions, by precedence climbing. */
final class ExpressionParser {
  /** After any other name in an operand, a blank and a parenthesis start a comment. */
  private static final Pattern DISTRIBUTION =
      Pattern.compile(
          "EXPONENTIAL|D?UNIFORM|(LOG)?NORMAL|GAMMA|POISSON|TRIANGULAR|WEIBULL|PARETO|BETA|BINOMIAL|GEOMETRIC|NEGBINOM|EXTVALB|PEARSON5");

  private static final int DEEPEST = 100;
  private static final int MOST_OPERATORS = 500;
  private static final Map<String, Expr.Operator> OPERATORS = new LinkedHashMap<>();

  static {
    for (Expr.Operator operator : Expr.Operator.values()) {
      Stream.of(operator.spellings.split(" "))
          .forEach(spelling -> OPERATORS.put(spelling, operator));
    }
  }

  private final Cursor cursor;

  /** In PLUS, an expression may run over several lines. */
  private final boolean inPlus;

  private int depth;
  private int operators;

  ExpressionParser(Cursor cursor, boolean inPlus) {
    this.cursor = cursor;
    this.inPlus = inPlus;
  }

  /** Whether an operand starts here, and not a comment. */
  boolean startsOperand() {
    char next = cursor.peek();
    char after = cursor.peek(1);
    return Cursor.isLetter(next)
        || Cursor.isDigit(next)
        || next == '('
        || next == '"'
        || ((next == '.' || next == '-' || next == '+' || next == '*')
            && (Cursor.isDigit(after)
                || (next != '.' && (Cursor.isLetter(after) || ".($".indexOf(after) >= 0))));
  }

  /** A single value, or an expression in parentheses. A blank ends it. */
  Expr operand() {
    operators = 0;
    return factor(false);
  }

  Expr expression() {
    operators = depth == 0 ? 0 : operators;
    return above(0);
  }

  private Expr above(int binding) {
    skip();
    Expr left = factor(true);
    while (true) {
      Cursor.Mark before = cursor.mark();
      skip();
      Place place = cursor.place();
      Optional<Expr.Operator> found = operator().filter(operator -> operator.binding > binding);
      if (found.isEmpty()) {
        cursor.reset(before);
        return left;
      }
      if (++operators > MOST_OPERATORS) {
        throw place.mistake(
            "this expression has more than %d operators. Split it into variables.", MOST_OPERATORS);
      }
      left = new Expr.Operation(place, found.get(), left, above(found.get().binding));
    }
  }

  private Optional<Expr.Operator> operator() {
    boolean comment =
        depth == 0
            && !inPlus
            && cursor.peek() == '*'
            && Math.max(cursor.peek(1), cursor.peek(2)) > 0x7F;
    return comment
        ? Optional.empty()
        : OPERATORS.keySet().stream().filter(cursor::accept).findFirst().map(OPERATORS::get);
  }

  private Expr factor(boolean spaced) {
    Place place = cursor.place();
    if (++depth > DEEPEST) {
      throw place.mistake(
          "this expression is nested more than %d deep. Split it into variables.", DEEPEST);
    }
    Expr found = signed(place, spaced);
    depth--;
    return found;
  }

  private Expr signed(Place place, boolean spaced) {
    var zero = new Expr.Numeral(place, 0, false);
    boolean negated = cursor.accept("-");
    if (negated || cursor.accept("+")) {
      skip();
      Expr value = factor(spaced);
      return !negated
          ? value
          : value instanceof Expr.Numeral number
              ? new Expr.Numeral(place, -number.value(), number.isReal())
              : new Expr.Operation(place, Expr.Operator.MINUS, zero, value);
    }
    if (cursor.accept("'NOT'")) {
      skip();
      return new Expr.Operation(place, Expr.Operator.EQUAL, zero, factor(spaced));
    }
    if (cursor.accept("(")) {
      Expr inner = above(0);
      skip();
      cursor.expect(")", "Close every parenthesis, and put an operator between values.");
      return new Expr.Parenthesized(place, inner);
    }
    if (cursor.peek() == '"') {
      return quoted(place);
    }
    if (cursor.peek() == '*') {
      return new Expr.Attribute(place, Sna.P, List.of(entity()));
    }
    String number = cursor.number();
    return number.isEmpty() ? named(place, spaced) : numeral(place, number);
  }

  private static Expr numeral(Place place, String digits) {
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw place.mistake("this number is too large. Give one below 1E308.");
    }
    return new Expr.Numeral(place, value, !digits.chars().allMatch(Character::isDigit));
  }

  private Expr quoted(Place place) {
    var text = new StringBuilder();
    cursor.take();
    while (!cursor.accept("\"") || cursor.peek() == '"') {
      if (cursor.isAtEnd() || (cursor.peek() == '\n' && !inPlus)) {
        throw place.mistake("this string never ends. Close it with a double quote.");
      }
      text.append(cursor.take());
    }
    return new Expr.Quoted(place, text.toString());
  }

  private Expr named(Place place, boolean spaced) {
    String word = cursor.word();
    if (word.isEmpty()) {
      throw cursor.unexpected(
          "a value", "Give a number, a name, an SNA or an expression in parentheses.");
    }
    Optional<Sna> sna = Sna.named(word);
    if (sna.isPresent() && !sna.get().namesEntity()) {
      return new Expr.Attribute(place, sna.get(), List.of());
    }
    if (sna.isPresent() && (cursor.peek() == '$' || cursor.peek() == '*')) {
      boolean indirect = cursor.peek() == '*';
      return attribute(
          place,
          sna.get(),
          indirect ? new Expr.Attribute(place, Sna.P, List.of(entity())) : entity());
    }
    if (cursor.peek() == '$') {
      throw place.mistake("%s is no SNA. Use a class such as Q, P, X, N or FN before the $.", word);
    }
    Optional<Sna> numbered = Sna.numbered(word);
    if (numbered.isPresent()) {
      return attribute(
          place, numbered.get(), numeral(place, word.substring(numbered.get().name().length())));
    }
    Cursor.Mark after = cursor.mark();
    if (spaced || DISTRIBUTION.matcher(word).matches()) {
      cursor.skipBlanks();
    }
    if (cursor.accept("(")) {
      return new Expr.Call(place, word, list(")"));
    }
    if (cursor.accept("[")) {
      return new Expr.Element(place, word, list("]"));
    }
    cursor.reset(after);
    return new Expr.Name(place, word);
  }

  private Expr attribute(Place place, Sna sna, Expr entity) {
    var arguments = new ArrayList<>(List.of(entity));
    if (sna == Sna.MX) {
      cursor.skipBlanks();
      cursor.expect("(", "Give the row and the column, as in MX$Name(1,2).");
      arguments.addAll(list(")"));
    }
    return new Expr.Attribute(place, sna, List.copyOf(arguments));
  }

  /** The number or the name after a $ or a *. After a *, P2 and P$Which mean 2 and Which. */
  private Expr entity() {
    boolean indirect = cursor.accept("*");
    if (!(indirect && cursor.accept("P$"))) {
      cursor.accept("$");
    }
    Place place = cursor.place();
    String digits = Cursor.isDigit(cursor.peek()) ? cursor.number() : "";
    String word = digits.isEmpty() ? cursor.word() : "";
    if (digits.isEmpty() && word.isEmpty()) {
      throw cursor.unexpected("a name or a number", "Write it as in Q$Line, Q2 or Q*2.");
    }
    return indirect && word.matches("P\\d+")
        ? numeral(place, word.substring(1))
        : word.isEmpty() ? numeral(place, digits) : new Expr.Name(place, word);
  }

  List<Expr> list(String end) {
    var items = new ArrayList<Expr>();
    skip();
    if (!cursor.accept(end)) {
      do {
        items.add(above(0));
        skip();
      } while (cursor.accept(","));
      cursor.expect(end, "Close every parenthesis, and separate arguments with commas.");
    }
    return List.copyOf(items);
  }

  private void skip() {
    if (inPlus) {
      cursor.skipSpace();
    } else {
      cursor.skipBlanks();
    }
  }
}
