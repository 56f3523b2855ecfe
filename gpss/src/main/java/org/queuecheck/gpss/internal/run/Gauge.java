package org.queuecheck.gpss.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.queuecheck.gpss.internal.text.Sna;

/**
 * How an SNA is read off the entities of its kind.
 *
 * @param <T> the kind
 */
public record Gauge<T extends Entity>(Registry<T> registry, ToDoubleFunction<T> reading) {
  /** Empty for an SNA of something else, such as a transaction or a block. */
  public static Optional<Gauge<?>> of(Machine machine, Sna sna) {
    Entities all = machine.entities;
    return Optional.ofNullable(
        switch (sna) {
          case F, FC, FI, FV, FT, FR ->
              new Gauge<>(all.facilities, facility -> ofFacility(machine, sna, facility));
          case S, R, SA, SM, SC, ST, SR, SE, SF, SV ->
              new Gauge<>(all.storages, storage -> ofStorage(machine, sna, storage));
          case QZ -> new Gauge<>(all.queues, queue -> (double) queue.zeroEntries);
          case QX ->
              new Gauge<>(
                  all.queues,
                  queue ->
                      queue.content.areaPer(
                          machine.now, (double) (queue.content.entries - queue.zeroEntries)));
          case Q, QA, QM, QC, QT ->
              new Gauge<>(all.queues, queue -> ofLevel(machine, sna, queue.content));
          case CH, CA, CM, CC, CT ->
              new Gauge<>(all.chains, chain -> ofLevel(machine, sna, chain.content));
          case TB -> new Gauge<>(all.tables, table -> table.mean);
          case TC -> new Gauge<>(all.tables, table -> (double) table.count);
          case TD -> new Gauge<>(all.tables, Table::deviation);
          case X -> new Gauge<>(all.savevalues, cell -> cell.get(0));
          case LS -> new Gauge<>(all.switches, cell -> cell.get(0));
          case FN -> formula(machine, all.functions);
          case V -> formula(machine, all.variables);
          case BV -> formula(machine, all.booleans);
          default -> null;
        });
  }

  /** The value for an entity that exists. */
  public double at(int number) {
    return reading.applyAsDouble(registry.defined(number));
  }

  /** The value for the entity that an operand names, noted for a waiting condition. */
  DoubleSupplier reader(Machine machine, DoubleSupplier number) {
    Registry<T>.Reference entity = registry.reference(number);
    return () -> reading.applyAsDouble(machine.read(entity.get()));
  }

  private static Gauge<Formula> formula(Machine machine, Registry<Formula> registry) {
    return new Gauge<>(registry, formula -> machine.limits.nested(requireNonNull(formula.body)));
  }

  private static double ofFacility(Machine machine, Sna sna, Facility facility) {
    return switch (sna) {
      case FI -> facility.isPreempted ? 1 : 0;
      case FV -> facility.isAvailable ? 1 : 0;
      case FR -> 1000 * ofLevel(machine, Sna.QA, facility.busy);
      default -> ofLevel(machine, sna, facility.busy);
    };
  }

  private static double ofStorage(Machine machine, Sna sna, Storage storage) {
    return switch (sna) {
      case R -> (double) storage.free();
      case SR -> 1000 * ofLevel(machine, Sna.SA, storage.used) / storage.capacity;
      case SE -> storage.used.content == 0 ? 1 : 0;
      case SF -> storage.free() <= 0 ? 1 : 0;
      case SV -> storage.isAvailable ? 1 : 0;
      default -> ofLevel(machine, sna, storage.used);
    };
  }

  private static double ofLevel(Machine machine, Sna sna, Level level) {
    return switch (sna) {
      case SA, QA, CA -> level.areaPer(machine.now, machine.now - machine.resetAt);
      case SM, QM, CM -> (double) level.most;
      case FC, SC, QC, CC -> (double) level.entries;
      case FT, ST, QT, CT -> level.areaPer(machine.now, (double) level.entries);
      default -> (double) level.content;
    };
  }
}
