package org.queuecheck.reports.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its place in the file, and names that place when it is not as expected.
 */
record JsonField(String path, JsonNode node) {
  private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

  JsonField get(String name) {
    return new JsonField(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  JsonField required() {
    expect(!absent(), "present");
    return this;
  }

  String text() {
    expect(node.isTextual(), "text");
    return node.asText();
  }

  boolean flag() {
    expect(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  int count() {
    expect(node.isInt(), "a count");
    return node.intValue();
  }

  int index(int size) {
    expect(count() >= 0 && count() < size, "from 0 to " + (size - 1));
    return count();
  }

  long whole() {
    expect(node.isInt() || node.isLong(), "a whole number");
    return node.longValue();
  }

  double number() {
    expect(node.isNumber() || NOT_FINITE.contains(node.asText()), "a number");
    return node.isNumber() ? node.doubleValue() : Double.parseDouble(node.asText());
  }

  <E extends Enum<E>> E oneOf(E[] choices) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(node.asText()))
        .findFirst()
        .orElseThrow(() -> unexpected("one of " + Arrays.toString(choices)));
  }

  <T> @Nullable T orNull(Function<JsonField, T> reader) {
    return absent() ? null : reader.apply(this);
  }

  <T> List<T> list(Function<JsonField, T> reader) {
    expect(absent() || node.isArray(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(index -> new JsonField(path + "[" + index + "]", node.path(index)))
        .map(reader)
        .toList();
  }

  <T> Map<String, T> map(Function<JsonField, T> reader) {
    expect(absent() || node.isObject(), "an object");
    Map<String, T> values = new LinkedHashMap<>();
    node.fieldNames().forEachRemaining(name -> values.put(name, reader.apply(get(name))));
    return values;
  }

  private boolean absent() {
    return node.isMissingNode() || node.isNull();
  }

  void expect(boolean holds, String expected) {
    if (!holds) {
      throw unexpected(expected);
    }
  }

  private IllegalArgumentException unexpected(String expected) {
    return new IllegalArgumentException(
        path + " must be " + expected + ". Give an unedited results.json");
  }
}
