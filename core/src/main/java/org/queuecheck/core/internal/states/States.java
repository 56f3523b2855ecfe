package org.queuecheck.core.internal.states;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.queuecheck.core.StateModel;

/** What can be told of a user's state without knowing its type. */
public final class States {
  private static final int LONGEST_TEXT = 200;

  /** Nested values are followed this far, since a linked list may be too deep for the stack. */
  private static final int DEEPEST = 200;

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return type.isEnum()
              ? List.of()
              : Stream.of(type.getDeclaredFields())
                  .filter(
                      field ->
                          !Modifier.isStatic(field.getModifiers())
                              && !field.isSynthetic()
                              && field.trySetAccessible())
                  .toList();
        }
      };

  private States() {}

  /** A state in a few words, the same in every run. */
  public static String text(Object state) {
    String text =
        state.getClass().isArray()
            ? Arrays.deepToString(new Object[] {state}).replaceAll("^.|.$", "")
            : String.valueOf(state).replace("@" + Integer.toHexString(state.hashCode()), "");
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  /** The error for a mistake that shows in one state. */
  public static IllegalArgumentException mistake(Object state, String problem) {
    return new IllegalArgumentException("StateModel: in the state " + text(state) + ", " + problem);
  }

  /** The same for a user's function that threw. It keeps the place where that happened. */
  static RuntimeException failure(Object state, String who, Throwable thrown) {
    if (thrown instanceof CancellationException interrupted) {
      return interrupted;
    }
    IllegalArgumentException mistake =
        mistake(
            state, who + " threw " + thrown + ". Make it work in every state that can be reached.");
    mistake.initCause(thrown);
    mistake.setStackTrace(
        Stream.concat(
                Stream.of(mistake.getStackTrace()).limit(1), Stream.of(thrown.getStackTrace()))
            .toArray(StackTraceElement[]::new));
    return mistake;
  }

  /** The value of a user's function, which must be finite. */
  public static <S> double evaluate(Object name, StateModel.Value<S> function, S state) {
    double value;
    try {
      value = function.of(state);
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      throw failure(state, "the function \"" + name + "\"", thrown);
    }
    if (!Double.isFinite(value)) {
      throw mistake(
          state,
          "the function \"" + name + "\" gives " + value + ". Make it give a finite number.");
    }
    return value;
  }

  /** About how many values a state holds. */
  public static long size(Object state) {
    return (long) sum(state, number -> 1, DEEPEST);
  }

  /** How far out a state lies: its size and the sizes of its numbers. */
  public static double magnitude(Object state) {
    return sum(state, number -> Double.isFinite(number) ? Math.abs(number) : 0, DEEPEST);
  }

  private static double sum(Object value, DoubleUnaryOperator ofNumber, int depth) {
    if (value instanceof Number number) {
      return ofNumber.applyAsDouble(number.doubleValue());
    }
    if (depth == 0) {
      return 1;
    }
    if (value instanceof CharSequence text) {
      return 1 + text.length() / 4.0;
    }
    if (value.getClass().isArray() && !(value instanceof Object[])) {
      return 1.0 + Array.getLength(value);
    }
    return 1 + parts(value).mapToDouble(part -> sum(part, ofNumber, depth - 1)).sum();
  }

  /** The type of a part of a state, or of the state, that compares by identity. */
  static Optional<Class<?>> typeWithoutEquals(Object state) {
    return typeWithoutEquals(state, DEEPEST);
  }

  private static Optional<Class<?>> typeWithoutEquals(Object value, int depth) {
    return comparesByIdentity(value)
        ? Optional.of(value.getClass())
        : parts(value)
            .filter(part -> depth > 0)
            .flatMap(part -> typeWithoutEquals(part, depth - 1).stream())
            .findFirst();
  }

  static boolean comparesByIdentity(Object value) {
    return !(value instanceof Enum<?>) && value.hashCode() == System.identityHashCode(value);
  }

  private static Stream<?> parts(Object value) {
    Stream<?> parts;
    if (value instanceof Collection<?> items) {
      parts = items.stream();
    } else if (value instanceof Map<?, ?> map) {
      parts = Stream.concat(map.keySet().stream(), map.values().stream());
    } else if (value instanceof Object[] items) {
      parts = Stream.of(items);
    } else {
      // What compares by identity is shared between states, and may refer back to itself.
      parts =
          comparesByIdentity(value)
              ? Stream.empty()
              : FIELDS.get(value.getClass()).stream().flatMap(field -> read(field, value));
    }
    return parts.filter(Objects::nonNull);
  }

  private static Stream<Object> read(Field field, Object owner) {
    try {
      return Stream.ofNullable(field.get(owner));
    } catch (IllegalAccessException closed) {
      return Stream.empty();
    }
  }
}
