package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;

/** The names of a model, with their values in one run. */
public final class Names {
  private static final int FIRST_NUMBER = 10_000;

  /** One name. If it is read before it has a value, it takes the next free number. */
  public final class Slot implements DoubleSupplier {
    final String name;
    double value = Values.UNSPECIFIED;

    private Slot(String name) {
      this.name = name;
    }

    @Override
    public double getAsDouble() {
      if (Double.isNaN(value) && !Values.isString(value)) {
        value = FIRST_NUMBER + numbered.size();
        numbered.add(name);
      }
      return value;
    }
  }

  private final SortedMap<String, Slot> slots = new TreeMap<>();
  private final List<String> numbered = new ArrayList<>();

  Slot slot(String name) {
    return slots.computeIfAbsent(name, Slot::new);
  }

  /** A slot of its own for a number, so that both are read alike. */
  Slot constant(double value) {
    var slot = new Slot("");
    slot.value = value;
    return slot;
  }

  /** Each name's value, in alphabetical order. */
  public SortedMap<String, Double> values() {
    var values = new TreeMap<String, Double>();
    slots.forEach((name, slot) -> values.put(name, slot.value));
    return values;
  }

  /** The name that took a number, or else the number itself. */
  public String labelOf(int number) {
    return number >= FIRST_NUMBER && number - FIRST_NUMBER < numbered.size()
        ? numbered.get(number - FIRST_NUMBER)
        : String.valueOf(number);
  }
}
