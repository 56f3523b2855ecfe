package org.queuecheck.gpss.internal.run;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;

/** Turns a FUNCTION with its points into code. */
final class Functions {
  private Functions() {}

  /** The points are read when the command runs, since they may be names that an EQU has set. */
  static Supplier<DoubleSupplier> compile(Operands operands) {
    Statement statement = operands.statement();
    Expressions expressions = operands.expressions();
    char type = statement.get('B').word().charAt(0);
    DoubleSupplier[] points = expressions.compileAll(statement.points());
    DoubleSupplier argument =
        statement.get('A') instanceof Expr.Attribute random && random.sna() == Sna.RN
            ? expressions.fraction(
                expressions.compile(random.arguments().get(0)), fraction -> fraction)
            : operands.quantity('A');
    return () -> {
      double[] xs =
          IntStream.range(0, points.length / 2)
              .mapToDouble(i -> Values.number(points[2 * i].getAsDouble()))
              .toArray();
      for (int i = 1; i < xs.length; i++) {
        if (xs[i] < xs[i - 1]) {
          throw statement
              .points()
              .get(2 * i)
              .place()
              .mistake(
                  "x (%s) is below the x before it (%s). Give the points in rising order, with a"
                      + " comma between x and y.",
                  Text.number(xs[i]), Text.number(xs[i - 1]));
        }
      }
      DoubleSupplier[] ys =
          IntStream.range(0, xs.length)
              .mapToObj(i -> points[2 * i + 1])
              .toArray(DoubleSupplier[]::new);
      return switch (type) {
        case 'C' ->
            continuous(
                argument,
                xs,
                Stream.of(ys).mapToDouble(y -> Values.number(y.getAsDouble())).toArray());
        case 'D', 'E' ->
            () ->
                ys[Math.min(xs.length - 1, firstAtLeast(xs, Values.number(argument.getAsDouble())))]
                    .getAsDouble();
        default -> () -> ys[listed(argument.getAsDouble(), ys.length, statement)].getAsDouble();
      };
    };
  }

  private static DoubleSupplier continuous(DoubleSupplier argument, double[] xs, double[] ys) {
    return () -> {
      double x = Values.number(argument.getAsDouble());
      int above = firstAtLeast(xs, x);
      if (above == 0 || above == xs.length) {
        return ys[Math.max(0, above - 1)];
      }
      double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
      return share == 1 ? ys[above] : ys[above - 1] + share * (ys[above] - ys[above - 1]);
    };
  }

  private static int listed(double argument, int count, Statement function) {
    if (!(Values.number(argument) >= 1 && argument < count + 1)) {
      throw Mistake.of(
          "the argument of the list function %s is %s. Keep it from 1 to %d.",
          function.label(), Text.rounded(argument, 10), count);
    }
    return (int) argument - 1;
  }

  private static int firstAtLeast(double[] rising, double value) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
