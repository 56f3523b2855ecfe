package org.queuecheck.analytic.internal.chain.components;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.queuecheck.core.Hysteresis;

/**
 * One station at one moment.
 *
 * @param switches a bit for each hysteresis that is on
 * @param serving the customers in service, with one leader for each group
 * @param line the waiting customers, the next one first
 * @param held the other members of groups, and the customers who are blocked
 * @param slots the state of each component that has one
 * @param begun what began in the transition to here; no part of the encoding
 */
record StationState(
    int switches, Runs serving, Runs line, Runs held, List<Runs> slots, Begun begun) {
  /**
   * The periods that began within one transition, which its two ends need not show.
   *
   * @param switches the bits that came on
   */
  record Begun(int busyPeriods, int overloads, int switches) {
    static final Begun NOTHING = new Begun(0, 0, 0);
  }

  static StationState empty(int slots) {
    return new StationState(
        0,
        Runs.EMPTY,
        Runs.EMPTY,
        Runs.EMPTY,
        Collections.nCopies(slots, Runs.EMPTY),
        Begun.NOTHING);
  }

  static StationState readFrom(IntBuffer numbers) {
    int switches = numbers.get();
    Runs serving = Runs.readFrom(numbers);
    Runs line = Runs.readFrom(numbers);
    Runs held = Runs.readFrom(numbers);
    var slots = new Runs[numbers.get()];
    Arrays.setAll(slots, slot -> Runs.readFrom(numbers));
    return new StationState(switches, serving, line, held, List.of(slots), Begun.NOTHING);
  }

  void writeTo(IntBuffer numbers) {
    numbers.put(switches);
    serving.writeTo(numbers);
    line.writeTo(numbers);
    held.writeTo(numbers);
    numbers.put(slots.size());
    slots.forEach(slot -> slot.writeTo(numbers));
  }

  int writtenLength() {
    int length = 2 + serving.writtenLength() + line.writtenLength() + held.writtenLength();
    for (Runs slot : slots) {
      length += slot.writtenLength();
    }
    return length;
  }

  int number() {
    return serving.size() + line.size() + held.size();
  }

  int countWhere(IntPredicate customer) {
    return serving.countWhere(customer) + line.countWhere(customer) + held.countWhere(customer);
  }

  /** The sum of a value over the codes of all who are present. */
  double sum(IntToDoubleFunction value) {
    return serving.sum(value) + line.sum(value) + held.sum(value);
  }

  /** Whether any of these bits is on. */
  boolean isOn(int bits) {
    return (switches & bits) != 0;
  }

  /** Lets the hysteresis with this bit look at a number present. */
  StationState following(Hysteresis control, int bit, int number) {
    if (isOn(bit)) {
      return number <= control.offAt()
          ? new StationState(switches & ~bit, serving, line, held, slots, begun)
          : this;
    }
    return number < control.onAt()
        ? this
        : new StationState(
            switches | bit,
            serving,
            line,
            held,
            slots,
            new Begun(
                begun.busyPeriods,
                begun.overloads + (switches == 0 ? 1 : 0),
                begun.switches | bit));
  }

  StationState beginningBusyPeriod() {
    return new StationState(
        switches,
        serving,
        line,
        held,
        slots,
        new Begun(begun.busyPeriods + 1, begun.overloads, begun.switches));
  }

  StationState withServing(Runs changed) {
    return new StationState(switches, changed, line, held, slots, begun);
  }

  StationState withLine(Runs changed) {
    return new StationState(switches, serving, changed, held, slots, begun);
  }

  StationState withHeld(Runs changed) {
    return new StationState(switches, serving, line, changed, slots, begun);
  }

  StationState withSlot(int slot, Runs changed) {
    var all = new ArrayList<>(slots);
    all.set(slot, changed);
    return new StationState(switches, serving, line, held, all, begun);
  }

  /** With other codes for all who are present. */
  StationState recoded(IntUnaryOperator change) {
    return withLine(line.map(change)).withServing(serving.map(change)).withHeld(held.map(change));
  }
}
