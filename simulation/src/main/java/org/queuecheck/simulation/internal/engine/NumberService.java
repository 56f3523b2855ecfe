package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;
import umontreal.ssj.rng.RandomStream;

/** The distribution of a service depends on the number present when it starts. */
final class NumberService implements Feature.ServiceChooser {
  /** Past this number no sampler is kept, so that a long queue does not fill the memory. */
  private static final int KEPT = 1024;

  private final Station station;
  private final Node node;
  private final Streams streams;
  private final RandomStream shared;
  private final boolean[] appliesToFlow;
  private final @Nullable Sampler[] samplers = new Sampler[KEPT];

  private NumberService(Features.Context context) {
    station = context.station();
    node = context.node();
    streams = context.streams().child("byNumber");
    shared = streams.stream();
    appliesToFlow = new boolean[context.model().flows().size()];
    for (CustomerClass type : context.classes()) {
      appliesToFlow[type.flow] = station.servesByNumber(type.description.name());
    }
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().serviceByNumber().map(function -> new NumberService(context));
  }

  @Override
  public @Nullable Sampler choose(Customer customer, CustomerClass type) {
    if (!appliesToFlow[type.flow]) {
      return null;
    }
    int number = node.number();
    if (number >= KEPT) {
      return Sampler.oneByOne(ByNumber.service(station, number), shared);
    }
    if (samplers[number] == null) {
      samplers[number] = Sampler.of(ByNumber.service(station, number), streams.child(number));
    }
    return samplers[number];
  }

  @Override
  public void sync(Snapshot state) {}
}
