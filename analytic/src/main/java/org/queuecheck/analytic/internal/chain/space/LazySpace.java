package org.queuecheck.analytic.internal.chain.space;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;

/**
 * The states of a rule, explored only where probability gets to. So a queue needs no cut.
 *
 * @param <S> the states
 */
public final class LazySpace<S> {
  private static final double BYTES_PER_ROW = 120;
  private static final double BYTES_PER_ENTRY = 16;

  /** Where a state leads, with a rate or a probability for each. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and read at every step
  public record Row(int[] targets, double[] values) {}

  private final EvolvingRule<S> rule;
  private final Budget budget;
  private final StateTable states = new StateTable();
  private final IntFunction<Row> rates;
  private final IntFunction<Row> copies;
  private final Map<List<Integer>, IntFunction<Row>> changes = new HashMap<>();
  private double bytes;
  private double work;

  public LazySpace(EvolvingRule<S> rule, Budget budget) {
    this.rule = rule;
    this.budget = budget;
    rates = rows(rule::transitions, false);
    copies = rows(rule::copies, true);
  }

  public EvolvingRule<S> rule() {
    return rule;
  }

  /** The number of a state, which is added if it is new. */
  public int indexOf(S state) {
    int index = states.indexOf(rule.encode(state));
    budget.checkStates(states.size());
    return index;
  }

  public S state(int index) {
    return rule.decode(states.get(index));
  }

  /** The rates from a state to the others. */
  public Row rates(int state) {
    return rates.apply(state);
  }

  public Row copies(int state) {
    return copies.apply(state);
  }

  /** The probabilities of what follows each state when the settings become these. */
  public IntFunction<Row> change(List<Integer> settings) {
    return changes.computeIfAbsent(
        settings, key -> rows((state, next) -> rule.change(state, settings, next), true));
  }

  /** The cost of the exploration so far. */
  public double work() {
    return work;
  }

  /** Rows that are each worked out when they are first asked for. */
  public IntFunction<Row> rows(BiConsumer<S, ObjDoubleConsumer<S>> listing, boolean keepsLoops) {
    var known = new HashMap<Integer, Row>();
    return state -> known.computeIfAbsent(state, from -> list(from, listing, keepsLoops));
  }

  private Row list(int from, BiConsumer<S, ObjDoubleConsumer<S>> listing, boolean keepsLoops) {
    var found = new LinkedHashMap<Integer, Double>();
    listing.accept(
        state(from),
        (next, value) -> {
          work += Budget.WORK_PER_TRANSITION;
          if (value != 0) {
            found.merge(indexOf(next), value, Double::sum);
          }
        });
    if (!keepsLoops) {
      found.remove(from);
    }
    bytes += BYTES_PER_ROW + BYTES_PER_ENTRY * found.size();
    Budget.checkBytes(3 * (bytes + (double) states.bytesUsed()));
    return new Row(
        found.keySet().stream().mapToInt(each -> each).toArray(),
        found.values().stream().mapToDouble(each -> each).toArray());
  }
}
