package org.queuecheck.analytic.internal;

import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Traffic;

/** Reads the parameters of a single station. Each method declines a model that lacks its value. */
public record Shape(Model model) {
  public Shape {
    Decline.unless(!model.isNetwork(), "it needs a single station without feedback");
  }

  public Station station() {
    return model.stations().get(0);
  }

  public int servers() {
    return station().serverCount();
  }

  /** The only flow. */
  public Flow flow() {
    Decline.unless(model.flows().size() == 1, "it needs a single flow");
    return model.flows().get(0);
  }

  /** The only flow, which must be closed sources that are never refused. */
  public Flow closedSources() {
    Flow flow = flow();
    Decline.unless(flow.isClosed(), "it needs closed sources");
    Decline.unless(
        !new Traffic(model).canRefuse(station(), flow), "it needs room for every customer");
    return flow;
  }

  /** The rate of a flow's exponential gaps or think times. */
  public static double rate(Flow flow) {
    return Decline.ifEmpty(
        Phases.exponentialRate(flow.gaps()),
        flow.isClosed() ? "it needs exponential think times" : "it needs Poisson arrivals");
  }

  /** A flow's service law outside overload, which must not depend on volume. */
  public Distribution service(Flow flow) {
    return Decline.ifEmpty(
        station().serviceOf(flow.name()).flatMap(PlainService::lawOf),
        "it needs service that does not depend on volume");
  }

  /** The service law that all flows share. */
  public Distribution service() {
    Decline.unless(
        model.flows().stream().map(this::service).distinct().count() == 1,
        "it needs one service law for all flows");
    return service(model.flows().get(0));
  }

  /** The rate of the exponential service that all flows share. */
  public double serviceRate() {
    return Decline.ifEmpty(Phases.exponentialRate(service()), "it needs exponential service");
  }

  public Shape singleServer() {
    Decline.unless(servers() == 1, "it needs a single server");
    return this;
  }
}
