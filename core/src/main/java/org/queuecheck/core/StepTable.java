package org.queuecheck.core;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Require;

/** The values of a step function, and the rising numbers from which each holds. */
record StepTable<T>(List<Integer> starts, List<T> values) implements Serializable {
  static <T> StepTable<T> of(T value) {
    return new StepTable<>(List.of(0), List.of(value));
  }

  StepTable<T> from(int number, T value) {
    int last = starts.get(starts.size() - 1);
    Require.that(
        number > last,
        "Steps: from (%d) must be above the step before it (%d). Give the steps in rising order.",
        number,
        last);
    return new StepTable<>(
        Stream.concat(starts.stream(), Stream.of(number)).toList(),
        Stream.concat(values.stream(), Stream.of(value)).toList());
  }

  T at(int number) {
    int place = Collections.binarySearch(starts, number);
    return values.get(place >= 0 ? place : Math.max(0, -place - 2));
  }

  String text(Function<T, String> format) {
    return IntStream.range(1, starts.size())
        .mapToObj(i -> ".from(" + starts.get(i) + ", " + format.apply(values.get(i)) + ")")
        .collect(Collectors.joining("", "Steps.of(" + format.apply(values.get(0)) + ")", ""));
  }
}
