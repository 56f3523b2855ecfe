package org.queuecheck.analytic.internal.chain;

import java.util.function.Function;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/**
 * A single-station model in the chain's terms.
 *
 * @param cut the number present at which arrivals vanish uncounted, which keeps the chain finite
 */
record Layout(
    Model model,
    Families families,
    Customers customers,
    Sources sources,
    Switches switches,
    Servers servers,
    int cut) {
  static Layout of(Model model, Families families, Function<Distribution, Phases> phasesOf) {
    var customers = new Customers(model, families, phasesOf);
    var switches = new Switches(model.stations().get(0), model.flows());
    return new Layout(
        model,
        families,
        customers,
        new Sources(model.flows(), phasesOf),
        switches,
        new Servers(model, customers, switches),
        Station.UNLIMITED);
  }

  Layout cutAt(int number) {
    return new Layout(model, families, customers, sources, switches, servers, number);
  }

  Station station() {
    return model.stations().get(0);
  }

  boolean hasLimitedRoom() {
    return station().capacity() != Station.UNLIMITED || Double.isFinite(station().memory());
  }
}
