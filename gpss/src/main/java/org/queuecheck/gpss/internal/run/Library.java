package org.queuecheck.gpss.internal.run;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Expr;

/** The library's mathematical and string procedures. */
final class Library {
  private static final Map<String, DoubleUnaryOperator> MATHEMATICS =
      Map.of(
          "ABS",
          Math::abs,
          "ATN",
          Math::atan,
          "COS",
          Math::cos,
          "EXP",
          Math::exp,
          "INT",
          x -> x - x % 1,
          "LOG",
          Math::log,
          "SIN",
          Math::sin,
          "SQR",
          Math::sqrt,
          "TAN",
          Math::tan);

  private Library() {}

  static DoubleSupplier call(Machine machine, Expr.Call call, DoubleSupplier[] arguments) {
    String name = call.name();
    Optional<Distributions> distribution = Distributions.named(name);
    if (distribution.isPresent()) {
      return distribution.get().call(machine, call, arguments);
    }
    DoubleUnaryOperator function = MATHEMATICS.get(name);
    if (function == null) {
      return ofStrings(machine.values, call, arguments);
    }
    requireArguments(call, 1);
    return () -> {
      double argument = Values.number(arguments[0].getAsDouble());
      double value = function.applyAsDouble(argument);
      if (!Double.isFinite(value)) {
        throw call.place()
            .mistake(
                "%s(%s) has no finite value. Check its argument.",
                name, Text.rounded(argument, 10));
      }
      return value;
    };
  }

  private static DoubleSupplier ofStrings(
      Values values, Expr.Call call, DoubleSupplier[] arguments) {
    IntFunction<String> text = index -> values.text(arguments[index].getAsDouble());
    switch (call.name()) {
      case "CATENATE", "POLYCATENATE", "STRING" -> {
        return () ->
            values.of(
                IntStream.range(0, arguments.length).mapToObj(text).collect(Collectors.joining()));
      }
      case "STRINGCOMPARE" -> {
        requireArguments(call, 2);
        return () -> Integer.signum(text.apply(0).compareTo(text.apply(1)));
      }
      case "DATATYPE" -> {
        requireArguments(call, 1);
        return () -> values.of(typeOf(arguments[0].getAsDouble()));
      }
      default ->
          throw call.place()
              .mistake(
                  Distributions.REFUSED.contains(call.name())
                      ? "the distribution %s is not supported, as the meaning of its parameters is"
                          + " unconfirmed. Draw it from Uniform by a formula of your own."
                      : call.name().equals("DOCOMMAND") || call.name().startsWith("RSM_")
                          ? "%s is not supported, as QueueCheck leaves out experiments. Write the"
                              + " commands themselves in the model."
                          : "there is no procedure %s. Check its spelling, or define it with"
                              + " PROCEDURE.",
                  call.name());
    }
  }

  private static String typeOf(double value) {
    return Values.isString(value)
        ? "STRING"
        : Double.isNaN(value) ? "UNSPECIFIED" : value == Math.rint(value) ? "INTEGER" : "REAL";
  }

  static void requireArguments(Expr.Call call, int count) {
    if (call.arguments().size() != count) {
      throw call.place()
          .mistake(
              "%s has %d argument(s). Give it %d.", call.name(), call.arguments().size(), count);
    }
  }
}
