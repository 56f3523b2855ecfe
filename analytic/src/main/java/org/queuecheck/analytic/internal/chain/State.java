package org.queuecheck.analytic.internal.chain;

import java.nio.IntBuffer;
import java.util.function.IntPredicate;

/**
 * A station and its sources at one moment.
 *
 * @param switches a bit for each hysteresis that is on
 * @param arriving the flow whose batch has members still to come in this instant, or {@link #NONE}
 * @param sources the phases of the gaps and think times under way
 * @param serving the customers in service
 * @param line the waiting customers, the next one first
 * @param onsets how many periods of overload the transition to here began; no part of the encoding
 */
record State(int switches, int arriving, Runs sources, Runs serving, Runs line, int onsets) {
  static final int NONE = -1;

  static State decode(int[] encoded) {
    IntBuffer numbers = IntBuffer.wrap(encoded);
    return new State(
        numbers.get(),
        numbers.get() + NONE,
        Runs.readFrom(numbers),
        Runs.readFrom(numbers),
        Runs.readFrom(numbers),
        0);
  }

  int[] encode() {
    IntBuffer numbers =
        IntBuffer.allocate(
            2 + sources.writtenLength() + serving.writtenLength() + line.writtenLength());
    numbers.put(switches).put(arriving - NONE);
    sources.writeTo(numbers);
    serving.writeTo(numbers);
    line.writeTo(numbers);
    return numbers.array();
  }

  int number() {
    return serving.size() + line.size();
  }

  int countWhere(IntPredicate customer) {
    return serving.countWhere(customer) + line.countWhere(customer);
  }

  boolean takesTime() {
    return arriving == NONE;
  }

  State withSwitches(int bits) {
    return new State(
        bits, arriving, sources, serving, line, onsets + (switches == 0 && bits != 0 ? 1 : 0));
  }

  State withArriving(int flow) {
    return new State(switches, flow, sources, serving, line, onsets);
  }

  State withSources(Runs changed) {
    return new State(switches, arriving, changed, serving, line, onsets);
  }

  State withServing(Runs changed) {
    return new State(switches, arriving, sources, changed, line, onsets);
  }

  State withLine(Runs changed) {
    return new State(switches, arriving, sources, serving, changed, onsets);
  }
}
