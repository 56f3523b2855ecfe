package org.queuecheck.simulation.internal.engine;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/** A customer abandons the queue, and the system, if its service has not started in time. */
final class Patience implements Feature.QueueListener, Timers.Handler {
  private final Node node;
  private final Timeline time;
  private final Router router;
  private final @Nullable Sampler[] patienceOfFlow;

  private Patience(Features.Context context) {
    node = context.node();
    time = node.time;
    router = context.router();
    patienceOfFlow = new Sampler[context.model().flows().size()];
    for (CustomerClass type : context.classes()) {
      patienceOfFlow[type.flow] =
          type.description
              .patience()
              .map(patience -> Sampler.of(patience, type.streams.child("patience")))
              .orElse(null);
    }
  }

  static Optional<Feature> of(Features.Context context) {
    return context.classes().stream().anyMatch(type -> type.description.patience().isPresent())
        ? Optional.of(new Patience(context))
        : Optional.empty();
  }

  @Override
  public void queued(Customer customer, CustomerClass type) {
    Sampler patience = patienceOfFlow[type.flow];
    if (patience != null) {
      customer.patience = patience.next();
      time.timers.start(customer, time.now + customer.patience, this);
    }
  }

  @Override
  public void dequeued(Customer customer, CustomerClass type) {
    if (patienceOfFlow[type.flow] != null) {
      time.timers.cancel(customer);
    }
  }

  /** The running timers are the whole state, and {@link Timers} saves them. */
  @Override
  public void sync(Snapshot state) {}

  @Override
  public void expired(Customer customer) {
    CustomerClass type = node.classOf(customer);
    double unseen =
        time.unseenWait(Objects.requireNonNull(patienceOfFlow[type.flow]), customer.patience);
    if (unseen > 0) {
      customer.waited = unseen;
      customer.waitingSince = time.now;
    }
    node.withdraw(customer, type);
    router.abandon(customer, type);
  }

  @Override
  public double redraw(Customer customer, double remaining) {
    Sampler patience = Objects.requireNonNull(patienceOfFlow[node.classOf(customer).flow]);
    return time.redraw(patience, time.now - customer.admitted, remaining);
  }
}
