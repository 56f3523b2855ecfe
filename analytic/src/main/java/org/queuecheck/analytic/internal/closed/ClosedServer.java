package org.queuecheck.analytic.internal.closed;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/**
 * The closed M/G/1/m system, with or without a second service law for overload.
 *
 * @param sources their number, m
 * @param rate the rate at which a thinking source sends a customer, lambda
 * @param places the most customers that can be present, at most m
 */
record ClosedServer(
    int sources,
    double rate,
    int places,
    Distribution service,
    Optional<Station.Overload> overload) {
  /** Reads the system from a model, or declines it. */
  static ClosedServer of(Model model) {
    var shape = new Shape(model).singleServer();
    Flow flow = shape.flow();
    Station station = shape.station();
    Decline.unless(flow.isClosed(), "it needs closed sources");
    return new ClosedServer(
        flow.sources(),
        Shape.rate(flow),
        Math.min(flow.sources(), station.capacity()),
        shape.service(),
        station.overload());
  }

  /** The most customers present when a service starts: one has just left, or just come. */
  int mostAtStart() {
    return Math.max(1, places - 1);
  }

  /** The service law, then that for overload if there is one. */
  Stream<Distribution> laws() {
    return Stream.concat(Stream.of(service), overload.map(Station.Overload::service).stream());
  }

  /** The same system with each service law replaced. */
  ClosedServer withLaws(UnaryOperator<Distribution> replacement) {
    return new ClosedServer(
        sources,
        rate,
        places,
        replacement.apply(service),
        overload.map(
            mode -> new Station.Overload(mode.control(), replacement.apply(mode.service()))));
  }

  /** Adds all that follows from the shares of time p(k). */
  Figures fill(Figures figures, double[] p) {
    double admitted = rate * Figures.expectation(p, k -> k < places ? sources - k : 0);
    double refused = rate * (sources - places) * p[places];
    return figures
        .occupancy(p, admitted)
        .busyPeriod(p, sources * rate)
        .put(Measure.loss(), refused / (admitted + refused));
  }
}
