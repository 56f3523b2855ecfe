package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.queuecheck.gpss.internal.text.Place;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Verb;

/** The blocks that look at a condition: TEST, GATE, SELECT and COUNT. */
final class Conditions {
  /**
   * For each condition of an entity, the SNA that is 1 when it holds, or 0 if its name has an N.
   */
  private static final Map<String, Sna> STATES =
      Map.of(
          "U", Sna.F, "I", Sna.FI, "FV", Sna.FV, "SV", Sna.SV, "SE", Sna.SE, "SF", Sna.SF, "LS",
          Sna.LS, "LR", Sna.LS, "M", Sna.MB);

  private Conditions() {}

  static Block test(Operands operands) {
    Relation relation = Relation.valueOf(operands.statement().relation());
    boolean ordered = relation != Relation.E && relation != Relation.NE;
    DoubleSupplier first = ordered ? operands.quantity('A') : operands.value('A');
    DoubleSupplier second = ordered ? operands.quantity('B') : operands.value('B');
    return guard(
        operands, 'C', transaction -> relation.holds(first.getAsDouble(), second.getAsDouble()));
  }

  static Block gate(Operands operands) {
    BooleanSupplier holds = state(operands, operands.value('A'));
    return guard(operands, 'B', transaction -> holds.getAsBoolean());
  }

  private static BooleanSupplier state(Operands operands, DoubleSupplier entity) {
    String word = operands.statement().relation();
    DoubleSupplier value =
        operands
            .expressions()
            .attribute(
                requireNonNull(STATES.get(word.replace("N", ""))),
                operands.statement().place(),
                entity);
    boolean negated = word.contains("N") || word.equals("LR");
    return () -> (value.getAsDouble() == 0) == negated;
  }

  private static Block guard(Operands operands, char otherwise, Predicate<Transaction> condition) {
    if (operands.has(otherwise)) {
      IntSupplier exit = operands.destination(otherwise);
      return new Block(operands) {
        @Override
        boolean offer(Transaction transaction) {
          boolean holds = condition.test(transaction);
          enter(transaction);
          transaction.next = holds ? transaction.next : exit.getAsInt();
          return true;
        }
      };
    }
    return new Waiting(operands) {
      @Override
      boolean admits(Transaction transaction) {
        return condition.test(transaction);
      }

      @Override
      boolean offer(Transaction transaction) {
        boolean holds = passes(transaction, condition);
        if (holds) {
          enter(transaction);
        }
        return holds;
      }
    };
  }

  /** SELECT and COUNT, which look through a range of entities. */
  static final class Survey extends Block {
    private final IntSupplier parameter;
    private final DoubleSupplier from;
    private final DoubleSupplier to;
    private final IntSupplier otherwise;
    private final boolean seeksExtreme;

    /**
     * For the entity in hand: 1 if it meets the condition, or the value whose greatest is sought.
     */
    private final DoubleSupplier score;

    private int entity;

    Survey(Operands operands) {
      super(operands);
      parameter = operands.parameter('A');
      from = operands.value('B');
      to = operands.value('C');
      otherwise = operands.destination('F');
      String word = statement.relation();
      seeksExtreme = word.equals("MIN") || word.equals("MAX");
      if (STATES.containsKey(word.replace("N", "")) && !seeksExtreme) {
        BooleanSupplier holds = state(operands, () -> entity);
        score = () -> holds.getAsBoolean() ? 1 : 0;
        return;
      }
      Place place = statement.require('E').place();
      DoubleSupplier value =
          operands
              .expressions()
              .attribute(
                  Sna.named(statement.get('E').word())
                      .filter(sna -> sna.namesEntity() && sna != Sna.MX)
                      .orElseThrow(
                          () ->
                              place.mistake(
                                  "operand E of %s must be a class of SNA. Give one without an"
                                      + " entity, such as Q or FR.",
                                  verb())),
                  place,
                  () -> entity);
      if (seeksExtreme) {
        score = () -> (word.equals("MAX") ? 1 : -1) * Values.number(value.getAsDouble());
      } else {
        Relation relation = Relation.valueOf(word);
        DoubleSupplier reference = operands.value('D');
        score = () -> relation.holds(value.getAsDouble(), reference.getAsDouble()) ? 1 : 0;
      }
    }

    @Override
    boolean offer(Transaction transaction) {
      enter(transaction);
      int first = Values.whole(from.getAsDouble(), 1, "the first entity of the range");
      int last = Values.whole(to.getAsDouble(), 1, "the last entity of the range");
      int found = 0;
      double best = seeksExtreme ? Double.NEGATIVE_INFINITY : 0;
      for (long next = first;
          next <= last && (found == 0 || seeksExtreme || verb() == Verb.COUNT);
          next++) {
        machine.limits.step();
        entity = (int) next;
        double own = score.getAsDouble();
        if (verb() == Verb.COUNT) {
          found += (int) own;
        } else if (own > best) {
          best = own;
          found = entity;
        }
      }
      transaction.parameters.put(parameter.getAsInt(), found);
      transaction.next = found == 0 ? otherwise.getAsInt() : transaction.next;
      return true;
    }
  }
}
