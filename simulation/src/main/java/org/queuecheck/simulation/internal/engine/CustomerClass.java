package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;
import umontreal.ssj.rng.RandomStream;

/** The customers of one flow at one station: their service times, priority, routing and meter. */
final class CustomerClass {
  final int index;

  /** The index of the flow in the model. */
  final int flow;

  /** The index of the station in the model. */
  final int station;

  final int serversNeeded;
  final Flow description;
  final Node node;
  final FlowMeter meter;
  final Routing routing;

  /** 0 for the highest priority at the station, then 1 and so on. */
  final int rank;

  /** The random streams of this flow at this station. */
  final Streams streams;

  private final ServiceTime serviceTime;

  /** Null if the service time depends on the volume. */
  final @Nullable Sampler service;

  private final RandomStream serviceStream;

  CustomerClass(ClassNumbering numbering, int index, Node node, Streams replication) {
    Model model = numbering.model();
    station = numbering.stationOf(index);
    Station place = model.stations().get(station);
    this.index = index;
    this.node = node;
    flow = numbering.flowOf(index);
    description = model.flows().get(flow);
    serversNeeded = description.serversNeeded();
    meter = node.meter.flow(flow);
    streams = replication.child(description.name()).child(place.name());
    routing = new Routing(numbering, flow, place.name(), streams.child("route"));
    rank = numbering.priorities().indexOf(description.priority());
    serviceTime = place.serviceOf(description.name()).orElseThrow();
    Streams serviceStreams = streams.child("service");
    service =
        PlainService.lawOf(serviceTime).map(law -> Sampler.of(law, serviceStreams)).orElse(null);
    serviceStream = serviceStreams.stream();
  }

  /** Notes that a customer is offered, whether or not it will be admitted. */
  void offered(double arrived, double volume) {
    meter.offered(node.number(), volume);
    if (node.time.journal != null) {
      node.time.journal.offered(station, flow, arrived, node.number(), volume);
    }
  }

  /** Notes that an offered customer is refused for good. */
  void refused(double arrived, double volume) {
    meter.refused(volume);
    if (node.time.journal != null) {
      node.time.journal.refused(station, flow, arrived, volume);
    }
  }

  /** Notes that a customer who has left was not served to the end. */
  void failed(Customer customer, Outcome outcome) {
    if (outcome == Outcome.ABANDONED) {
      meter.abandoned();
    } else {
      meter.lost(customer.volume);
    }
    if (node.time.journal != null) {
      node.time.journal.failed(station, flow, customer.arrived, outcome, customer.volume);
    }
  }

  double drawService(double volume) {
    if (service != null) {
      return service.next();
    }
    return serviceTime instanceof LinearService linear
        ? linear.at(volume)
        : Sampler.checkedDraw(serviceTime.given(volume), serviceStream);
  }

  /** Draws the remaining time of a service afresh, given its age. */
  double redrawService(double volume, double age, double remaining) {
    return serviceTime instanceof LinearService
        ? remaining
        : node.time.redraw(serviceTime.given(volume), () -> drawService(volume), age, remaining);
  }
}
