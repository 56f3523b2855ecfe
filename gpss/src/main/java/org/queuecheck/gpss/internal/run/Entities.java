package org.queuecheck.gpss.internal.run;

import java.util.List;
import java.util.function.IntSupplier;

/** All the entities of one run. */
public final class Entities {
  public final Registry<Facility> facilities;
  public final Registry<Storage> storages;
  public final Registry<Table> tables;
  public final Registry<Cells> savevalues;
  public final Registry<Cells> switches;
  public final Registry<Cells> matrices;
  final Registry<Line> queues;
  final Registry<UserChain> chains;
  final Registry<Formula> functions;
  final Registry<Formula> variables;
  final Registry<Formula> booleans;

  Entities(Machine machine, Names names) {
    facilities = new Registry<>("facility", names, number -> new Facility(machine), any -> true);
    storages =
        new Registry<>(
            "storage", names, number -> new Storage(machine), storage -> storage.capacity > 0);
    queues = new Registry<>("queue", names, number -> new Line(machine, number), any -> true);
    tables = new Registry<>("table", names, number -> new Table(), table -> table.classes() > 0);
    chains = new Registry<>("user chain", names, number -> new UserChain(machine), any -> true);
    savevalues = new Registry<>("savevalue", names, number -> new Cells(), any -> true);
    switches = new Registry<>("logic switch", names, number -> new Cells(), any -> true);
    matrices = new Registry<>("matrix", names, number -> new Cells(), Cells::isMatrix);
    functions = formulas("function", names);
    variables = formulas("variable", names);
    booleans = formulas("Boolean variable", names);
  }

  private static Registry<Formula> formulas(String kind, Names names) {
    return new Registry<>(kind, names, number -> new Formula(), formula -> formula.body != null);
  }

  void reset(boolean emptied) {
    List.of(facilities, storages, queues, tables, chains, savevalues, switches, matrices)
        .forEach(registry -> registry.reset(emptied));
  }

  void zeroValues() {
    List.of(savevalues, switches, matrices)
        .forEach(registry -> registry.all().values().forEach(cells -> cells.fill(0)));
  }

  /** Reads how many wait for a facility, or else for a storage. */
  public IntSupplier waitingAt(boolean isFacility, int number) {
    Chain delayed =
        isFacility ? facilities.defined(number).delayed : storages.defined(number).delayed;
    return delayed::size;
  }
}
