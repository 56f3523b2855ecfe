package org.queuecheck.gpss.internal.run;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;

/**
 * The entities of one kind, by number.
 *
 * @param <T> the kind
 */
public final class Registry<T extends Entity> {
  private static final int MOST = 200_000;

  private final String kind;
  private final Names names;
  private final IntFunction<T> create;
  private final Predicate<T> isDefined;
  private final Map<Integer, T> entities = new HashMap<>();

  /** The names by which the text refers to entities of this kind. */
  private final Set<Names.Slot> mentioned = new LinkedHashSet<>();

  /** Entities that are never undefined appear when they are first used. */
  Registry(String kind, Names names, IntFunction<T> create, Predicate<T> isDefined) {
    this.kind = kind;
    this.names = names;
    this.create = create;
    this.isDefined = isDefined;
  }

  /** An operand that names an entity. It remembers the last one, so that a name costs no lookup. */
  final class Reference {
    private final DoubleSupplier number;
    private final Names.Slot shortcut;
    private double last = Double.NaN;
    private @Nullable T entity;

    private Reference(DoubleSupplier number) {
      this.number = number;
      shortcut = number instanceof Names.Slot slot ? slot : names.constant(Double.NaN);
    }

    T get() {
      T known = entity;
      return known != null && shortcut.value == last ? known : lookUp();
    }

    private T lookUp() {
      double wanted = number.getAsDouble();
      if (entity == null || wanted != last) {
        entity = defined(wanted);
        last = wanted;
      }
      return entity;
    }
  }

  Reference reference(DoubleSupplier number) {
    if (number instanceof Names.Slot slot && !slot.name.isEmpty()) {
      mentioned.add(slot);
    }
    return new Reference(number);
  }

  T defined(double number) {
    T entity = any(number);
    if (!isDefined.test(entity)) {
      throw Mistake.of(
          "there is no %s %s. Define it before START, or check its name.",
          kind, labelOf((int) number));
    }
    return entity;
  }

  /** An entity, which a command may be about to define. */
  T any(double number) {
    if (!(Values.number(number) >= 1 && number <= Integer.MAX_VALUE)) {
      throw Mistake.of(
          "the number of the %s is %s. Give a name, or a number from 1 up. A word such as Q1 or F2"
              + " is an SNA, and no name.",
          kind, Text.rounded(number, 10));
    }
    if (entities.size() == MOST && !entities.containsKey((int) number)) {
      throw Mistake.limit(
          "the run has made 200,000 entities of the kind %s, which is the limit. Check the operand"
              + " that numbers them.",
          kind);
    }
    return entities.computeIfAbsent((int) number, create::apply);
  }

  /** Those that exist, in order of number. */
  public SortedMap<Integer, T> all() {
    var all = new TreeMap<>(entities);
    all.values().removeIf(isDefined.negate());
    return all;
  }

  /** The name that the text gives an entity, or else its number. */
  public String labelOf(int number) {
    for (Names.Slot slot : mentioned) {
      if (slot.value == number) {
        return slot.name;
      }
    }
    return names.labelOf(number);
  }

  void reset(boolean emptied) {
    for (T entity : entities.values()) {
      entity.reset(emptied);
      entity.retries = emptied ? null : entity.retries;
    }
  }
}
