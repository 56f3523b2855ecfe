package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.gpss.internal.text.Expr;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;
import org.queuecheck.simulation.internal.random.Streams;

/** Loads a program's blocks for one run, and carries out its commands in order. */
public final class Interpreter {
  /** Hears what a run prints. */
  public interface Output {
    void report(Machine machine);

    default void show(String text) {}
  }

  private final Program program;
  private final Machine machine;
  private final Expressions expressions;
  private final List<Consumer<Output>> commands = new ArrayList<>();
  private boolean primed;

  /** Refuses what is wrong with the program before it runs. */
  public Interpreter(Program program, Streams streams) {
    this.program = program;
    machine =
        new Machine(
            streams,
            program.blocks().stream()
                .anyMatch(block -> block.verb() == Verb.PREEMPT || block.verb() == Verb.FUNAVAIL));
    expressions =
        new Expressions(
            machine, new Procedures(machine, program.procedures()), new Procedures.Scope());
    List<Statement> blocks = program.blocks();
    for (int index = 0; index < blocks.size(); index++) {
      if (!blocks.get(index).label().isEmpty()) {
        machine.names.slot(blocks.get(index).label()).value = index + 1;
      }
    }
    machine.blocks =
        IntStream.range(0, blocks.size())
            .mapToObj(index -> block(new Operands(expressions, blocks.get(index), index)))
            .toArray(Block[]::new);
    program
        .commands()
        .forEach(command -> commands.add(command(new Operands(expressions, command, 0))));
  }

  public Machine machine() {
    return machine;
  }

  /** SHOW acts as soon as it is read, and so before any START. HALT drops the commands after it. */
  public void run(Output output) {
    List<Statement> all = program.commands();
    int end = (int) all.stream().takeWhile(command -> command.verb() != Verb.HALT).count();
    int firstStart =
        (int) all.stream().limit(end).takeWhile(command -> command.verb() != Verb.START).count();
    IntStream.range(0, end)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                index ->
                    all.get(index).verb() == Verb.SHOW
                        ? Math.min(2 * index, 2 * firstStart - 1)
                        : 2 * index))
        .forEachOrdered(index -> carryOut(index, output));
  }

  /** Carries out the definitions before the last START, and nothing else. */
  public void define() {
    List<Statement> all =
        program.commands().stream().takeWhile(command -> command.verb() != Verb.HALT).toList();
    int last =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).verb() == Verb.START)
            .max()
            .orElse(all.size());
    IntStream.range(0, last)
        .filter(index -> !EnumSet.of(Verb.START, Verb.SHOW).contains(all.get(index).verb()))
        .forEach(index -> carryOut(index, any -> {}));
  }

  /** The present value of an expression that needs no transaction. */
  public double valueOf(Expr expression) {
    return expressions.compile(expression).getAsDouble();
  }

  /**
   * Runs for a length of time, whatever the termination count, and tells each part of it as it
   * passes.
   */
  public void runFor(double time, DoubleConsumer passing) {
    machine.limits.hasEnd = true;
    machine.waitsOutside = true;
    start(Long.MAX_VALUE, machine.now + time, passing);
  }

  private void carryOut(int index, Output output) {
    try {
      commands.get(index).accept(output);
    } catch (Mistake mistake) {
      throw mistake.at(program.commands().get(index).place());
    }
  }

  private void start(long count, double end, @Nullable DoubleConsumer passing) {
    for (Block block : machine.blocks) {
      if (!primed && block instanceof Lifetimes.Generate source) {
        try {
          source.prime();
        } catch (Mistake mistake) {
          throw mistake
              .at(block.statement.place())
              .during("This happened at time 0, at block " + (block.index + 1) + " (GENERATE).");
        }
      }
    }
    primed = true;
    machine.terminationCount = count;
    machine.run(end, passing);
  }

  private Consumer<Output> command(Operands operands) {
    Statement statement = operands.statement();
    return switch (statement.verb()) {
      case START -> {
        DoubleSupplier count = operands.quantity('A');
        boolean reports = statement.keyword('B', "NP").isEmpty();
        yield output -> {
          start(
              Values.whole(count.getAsDouble(), 1, "the count of START"),
              Double.POSITIVE_INFINITY,
              null);
          if (reports) {
            output.report(machine);
          }
        };
      }
      case RESET -> output -> machine.reset(false);
      case CLEAR -> {
        boolean keepsValues = statement.keyword('A', "ON", "OFF").equals("OFF");
        yield output -> {
          machine.reset(true);
          primed = false;
          if (!keepsValues) {
            machine.entities.zeroValues();
          }
        };
      }
      case REPORT -> output -> output.report(machine);
      case SHOW -> {
        DoubleSupplier value = operands.value('A');
        yield output -> output.show(shown(value));
      }
      case HALT -> output -> {};
      default -> {
        Runnable definition = Definitions.compile(operands);
        yield output -> definition.run();
      }
    };
  }

  /** A value that does not exist before the run must not keep the run from starting. */
  private String shown(DoubleSupplier value) {
    try {
      return machine.values.text(value.getAsDouble());
    } catch (Mistake mistake) {
      return "SHOW acts before START, and has no value: " + mistake.getMessage();
    }
  }

  private static Block block(Operands operands) {
    return switch (operands.statement().verb()) {
      case GENERATE -> new Lifetimes.Generate(operands);
      case ADVANCE -> new Lifetimes.Advance(operands);
      case TERMINATE -> new Lifetimes.Terminate(operands);
      case PRIORITY, BUFFER -> new Lifetimes.Reorder(operands);
      case SEIZE -> new Resources.Seize(operands);
      case RELEASE, RETURN -> new Resources.Release(operands);
      case ENTER -> new Resources.Enter(operands);
      case LEAVE -> Resources.leave(operands);
      case SAVAIL, SUNAVAIL ->
          Resources.storageAvailability(operands, operands.statement().verb() == Verb.SAVAIL);
      case QUEUE, DEPART -> new Resources.Queueing(operands);
      case PREEMPT -> new Interruptions.Preempt(operands);
      case FUNAVAIL -> new Interruptions.Unavailable(operands);
      case FAVAIL -> Interruptions.available(operands);
      case TABULATE -> Assignments.tabulate(operands);
      case MARK -> Assignments.mark(operands);
      case ASSIGN -> Assignments.assign(operands);
      case SAVEVALUE -> Assignments.savevalue(operands);
      case MSAVEVALUE -> Assignments.msavevalue(operands);
      case INDEX -> Assignments.index(operands);
      case PLUS -> Assignments.plus(operands);
      case LOGIC -> Assignments.logic(operands);
      case TEST -> Conditions.test(operands);
      case GATE -> Conditions.gate(operands);
      case SELECT, COUNT -> new Conditions.Survey(operands);
      case TRANSFER -> Transfers.transfer(operands);
      case LOOP -> Transfers.loop(operands);
      case SPLIT -> Families.split(operands);
      case ASSEMBLE, GATHER -> new Families.Gather(operands);
      case MATCH -> new Families.Match(operands);
      case ADOPT -> Families.adopt(operands);
      case LINK -> new Links.Link(operands);
      case UNLINK -> new Links.Unlink(operands);
      // TRACE and UNTRACE write only to GPSS World's journal window.
      default -> Block.acting(operands, transaction -> {});
    };
  }
}
