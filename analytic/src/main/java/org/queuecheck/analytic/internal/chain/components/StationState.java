package org.queuecheck.analytic.internal.chain.components;

import java.nio.IntBuffer;
import java.util.function.IntPredicate;
import org.queuecheck.core.Hysteresis;

/**
 * One station at one moment.
 *
 * @param switches a bit for each hysteresis that is on
 * @param serving the customers in service
 * @param line the waiting customers, the next one first
 * @param begun what began in the transition to here; no part of the encoding
 */
record StationState(int switches, Runs serving, Runs line, Begun begun) {
  static final StationState EMPTY = new StationState(0, Runs.EMPTY, Runs.EMPTY, Begun.NOTHING);

  /**
   * The periods that began within one transition, which its two ends need not show.
   *
   * @param switches the bits that came on
   */
  record Begun(int busyPeriods, int overloads, int switches) {
    static final Begun NOTHING = new Begun(0, 0, 0);
  }

  static StationState readFrom(IntBuffer numbers) {
    return new StationState(
        numbers.get(), Runs.readFrom(numbers), Runs.readFrom(numbers), Begun.NOTHING);
  }

  void writeTo(IntBuffer numbers) {
    numbers.put(switches);
    serving.writeTo(numbers);
    line.writeTo(numbers);
  }

  int writtenLength() {
    return 1 + serving.writtenLength() + line.writtenLength();
  }

  int number() {
    return serving.size() + line.size();
  }

  int countWhere(IntPredicate customer) {
    return serving.countWhere(customer) + line.countWhere(customer);
  }

  boolean isOn(int bit) {
    return (switches & bit) != 0;
  }

  /** Lets the hysteresis with this bit look at a number present. */
  StationState following(Hysteresis control, int bit, int number) {
    if (isOn(bit)) {
      return number <= control.offAt()
          ? new StationState(switches & ~bit, serving, line, begun)
          : this;
    }
    return number < control.onAt()
        ? this
        : new StationState(
            switches | bit,
            serving,
            line,
            new Begun(
                begun.busyPeriods,
                begun.overloads + (switches == 0 ? 1 : 0),
                begun.switches | bit));
  }

  StationState beginningBusyPeriod() {
    return new StationState(
        switches, serving, line, new Begun(begun.busyPeriods + 1, begun.overloads, begun.switches));
  }

  StationState withServing(Runs changed) {
    return new StationState(switches, changed, line, begun);
  }

  StationState withLine(Runs changed) {
    return new StationState(switches, serving, changed, begun);
  }
}
