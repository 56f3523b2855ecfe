package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Plus;

/**
 * Turns PLUS procedures into code when they are first called for. Those that nobody calls are
 * skipped.
 */
final class Procedures {
  /** What a statement returns when the next is to follow. Anything else is a label to go to. */
  private static final String ONWARD = "";

  private static final String RETURNED = ";";

  /** The temporary names of a procedure. Each call has values of its own. */
  static final class Scope {
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> matrixNames = new HashSet<>();
    private double[] values = {};
    private Map<String, Cells> matrices = Map.of();
    private double result;

    Optional<DoubleSupplier> reader(String name) {
      return Optional.ofNullable(places.get(name)).map(place -> () -> values[place]);
    }

    Optional<Supplier<Cells>> matrix(String name) {
      return Optional.of(name)
          .filter(matrixNames::contains)
          .map(key -> () -> matrices.computeIfAbsent(key, unset -> new Cells()));
    }
  }

  private final Machine machine;
  private final Map<String, Plus.Procedure> defined;
  private final Map<String, Compiled> compiled = new HashMap<>();

  Procedures(Machine machine, Map<String, Plus.Procedure> defined) {
    this.machine = machine;
    this.defined = defined;
  }

  /** A call, unless the model defines no procedure of that name. */
  Optional<DoubleSupplier> call(Expr.Call call, Supplier<DoubleSupplier[]> compileArguments) {
    Plus.Procedure procedure = defined.get(call.name());
    if (procedure == null) {
      return Optional.empty();
    }
    if (procedure.isExperiment()) {
      throw call.place()
          .mistake(
              "%s is an EXPERIMENT, and QueueCheck leaves out experiments. Use 'queuecheck run' for"
                  + " replications.",
              call.name());
    }
    Library.requireArguments(call, procedure.parameters().size());
    DoubleSupplier[] arguments = compileArguments.get();
    Compiled target =
        compiled.containsKey(call.name()) ? compiled.get(call.name()) : new Compiled(procedure);
    return Optional.of(() -> machine.limits.nested(() -> target.invoke(arguments)));
  }

  private final class Compiled {
    private final Scope scope = new Scope();
    private final Expressions expressions = new Expressions(machine, Procedures.this, scope);
    private final Set<String> labels = new HashSet<>();
    private final List<Plus.Jump> jumps = new ArrayList<>();
    private final Supplier<String> body;

    Compiled(Plus.Procedure procedure) {
      compiled.put(procedure.name(), this);
      procedure.parameters().forEach(name -> scope.places.put(name, scope.places.size()));
      body = compile(procedure.body());
      jumps.stream()
          .filter(jump -> !labels.contains(jump.label()))
          .findFirst()
          .ifPresent(
              jump -> {
                throw jump.place()
                    .mistake(
                        "this procedure has no label %s. Put \"%s:\" before a statement.",
                        jump.label(), jump.label());
              });
    }

    double invoke(DoubleSupplier[] arguments) {
      double[] own = new double[Math.max(arguments.length, scope.places.size())];
      Arrays.setAll(
          own,
          place -> place < arguments.length ? arguments[place].getAsDouble() : Values.UNSPECIFIED);
      double[] outerValues = scope.values;
      Map<String, Cells> outerMatrices = scope.matrices;
      scope.values = own;
      scope.matrices = scope.matrixNames.isEmpty() ? Map.of() : new HashMap<>();
      machine.readsOwnState = true;
      String ending = body.get();
      scope.values = outerValues;
      scope.matrices = outerMatrices;
      if (!ending.equals(ONWARD) && !ending.equals(RETURNED)) {
        throw Mistake.of(
            "GOTO %s leads into an inner BEGIN. Put the label in the same BEGIN as the GOTO, or in"
                + " one around it.",
            ending);
      }
      return ending.equals(RETURNED) ? scope.result : 0;
    }

    private Supplier<String> compile(Plus statement) {
      if (statement instanceof Plus.Compound compound) {
        return compound(compound.statements());
      }
      if (statement instanceof Plus.Conditional choice) {
        BooleanSupplier holds = condition(choice.condition());
        Supplier<String> then = compile(choice.then());
        Supplier<String> otherwise = compile(choice.otherwise());
        return () -> (holds.getAsBoolean() ? then : otherwise).get();
      }
      if (statement instanceof Plus.Loop loop) {
        return loop(condition(loop.condition()), compile(loop.body()));
      }
      if (statement instanceof Plus.Jump jump) {
        jumps.add(jump);
        return jump::label;
      }
      Runnable action = action(statement);
      return () -> {
        action.run();
        return statement instanceof Plus.Return ? RETURNED : ONWARD;
      };
    }

    private Runnable action(Plus statement) {
      if (statement instanceof Plus.Temporary declared) {
        return declare(declared);
      }
      if (statement instanceof Plus.Assignment assignment) {
        DoubleConsumer target = target(assignment.target());
        DoubleSupplier value = expressions.compile(assignment.value());
        return () -> target.accept(value.getAsDouble());
      }
      if (statement instanceof Plus.Labelled label) {
        labels.add(label.label());
        return () -> {};
      }
      DoubleSupplier value =
          expressions.compile(
              statement instanceof Plus.Return end
                  ? end.value()
                  : ((Plus.Evaluation) statement).call());
      return () -> scope.result = value.getAsDouble();
    }

    private Runnable declare(Plus.Temporary declared) {
      if (declared.dimensions().isEmpty()) {
        scope.places.putIfAbsent(declared.name(), scope.places.size());
        return () -> {};
      }
      scope.matrixNames.add(declared.name());
      DoubleSupplier[] sizes = expressions.compileAll(declared.dimensions());
      return () -> {
        Cells cells = scope.matrix(declared.name()).orElseThrow().get();
        cells.define(
            Stream.of(sizes)
                .mapToInt(size -> Values.whole(size.getAsDouble(), 1, "a dimension"))
                .toArray());
        machine.limits.steps(cells.size());
      };
    }

    private DoubleConsumer target(Expr target) {
      if (target instanceof Expr.Element element) {
        Supplier<Cells> matrix = expressions.matrix(element);
        DoubleSupplier[] indices = expressions.compileAll(element.indices());
        return value -> matrix.get().set(matrix.get().placeOf(indices), value);
      }
      Integer place = scope.places.get(target.word());
      if (place != null) {
        return value -> scope.values[place] = value;
      }
      Names.Slot slot = expressions.global((Expr.Name) target);
      return value -> slot.value = value;
    }

    private BooleanSupplier condition(Expr condition) {
      DoubleSupplier value = expressions.quantity(condition);
      return () -> Values.number(value.getAsDouble()) != 0;
    }

    private Supplier<String> loop(BooleanSupplier holds, Supplier<String> round) {
      return () -> {
        String ending = ONWARD;
        while (ending.equals(ONWARD) && holds.getAsBoolean()) {
          machine.limits.step();
          ending = round.get();
        }
        return ending;
      };
    }

    private Supplier<String> compound(List<Plus> statements) {
      List<Supplier<String>> steps = statements.stream().map(this::compile).toList();
      return () -> {
        for (int next = 0; next < steps.size(); next++) {
          machine.limits.step();
          String ending = steps.get(next).get();
          next = ending.equals(ONWARD) ? next : statements.indexOf(new Plus.Labelled(ending));
          if (next < 0) {
            return ending;
          }
        }
        return ONWARD;
      };
    }
  }
}
