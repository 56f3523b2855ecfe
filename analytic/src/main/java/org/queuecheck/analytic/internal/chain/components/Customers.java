package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.Budget;

/** The codes that stand for the customers of one station. They are given out as they are needed. */
final class Customers {
  private static final double MOST_CODES = 2_000_000;

  private final Map<Customer, Integer> codes = new HashMap<>();
  private final List<Customer> customers = new ArrayList<>();

  /** For each code, the one of the same customer without a mark. */
  private final List<Integer> unmarked = new ArrayList<>();

  int code(Customer customer) {
    Integer known = codes.get(customer);
    if (known != null) {
      return known;
    }
    int plain =
        customer.mark() == Marks.ALONE ? customers.size() : code(customer.marked(Marks.ALONE));
    Budget.check(customers.size(), MOST_CODES, "different customers and groups");
    codes.put(customer, customers.size());
    customers.add(customer);
    unmarked.add(plain);
    return customers.size() - 1;
  }

  Customer get(int code) {
    return customers.get(code);
  }

  Kind kind(int code) {
    return get(code).kind();
  }

  int mark(int code) {
    return get(code).mark();
  }

  int withMark(int code, int mark) {
    return mark == mark(code) ? code : code(get(code).marked(mark));
  }

  /** An order of the codes in which labels count first, so that relabelling settles on one form. */
  long order(int code) {
    return ((long) mark(code) << 22) + unmarked.get(code);
  }

  /** The rate at which some member of a run ends its service or its patience. */
  double exitRate(Runs runs, int run, Trigger trigger) {
    Customer customer = get(runs.code(run));
    return runs.count(run) * customer.clock().timing.exit(customer.phase(), trigger);
  }

  /** Reports each way in which one member of a run moves to another phase. */
  void changePhase(
      Runs runs, int run, boolean keepsOrder, Trigger trigger, ObjDoubleConsumer<Runs> next) {
    Customer customer = get(runs.code(run));
    Timing timing = customer.clock().timing;
    int places = keepsOrder ? runs.count(run) : 1;
    int membersPerPlace = keepsOrder ? 1 : runs.count(run);
    for (int phase = 0; phase < timing.size(); phase++) {
      double rate = membersPerPlace * timing.move(customer.phase(), phase, trigger);
      for (int place = 0; rate != 0 && place < places; place++) {
        next.accept(
            runs.replace(run, place, code(customer.timedBy(customer.clock(), phase))), rate);
      }
    }
  }
}
