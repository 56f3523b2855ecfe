package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Lazy;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.analytic.internal.chain.methods.Accuracy;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.Evolution;
import org.queuecheck.analytic.internal.chain.methods.Masses;
import org.queuecheck.analytic.internal.chain.methods.PeriodicState;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Traffic;

/**
 * One chain of a model as it evolves from its start, or through a cycle of its periodic steady
 * state.
 */
final class ChainInTime {
  private static final double MOST_KEPT = 3e6;

  /** The probabilities at an instant, or their averages over a window, with their rewards. */
  private record Moment(
      SteadyState<State> shares, Supplier<Rewards> rewards, NumbersPresent numbers) {}

  private final String method;
  private final Parts parts;
  private final Model model;
  private final Function<ScheduledRule.Variant, Evolution<State>> evolutions;
  private final Evolution<State> own;
  private final Map<TimeSpan, Moment> moments = new HashMap<>();
  private final Map<Tagged, Stays> stays = new HashMap<>();
  private double kept;

  private ChainInTime(
      String method,
      Parts parts,
      Budget budget,
      Consumer<ObjDoubleConsumer<State>> start,
      Accuracy ofStart) {
    this.method = method;
    this.parts = parts;
    model = parts.model();
    evolutions =
        variant -> new Evolution<>(new ScheduledRule(parts, start, variant), budget, ofStart);
    own = evolutions.apply(new ScheduledRule.Variant() {});
  }

  static ChainInTime fromStart(String method, Parts parts, Budget budget) {
    return new ChainInTime(method, parts, budget, Start.of(parts), new Accuracy(1e-14, 0));
  }

  static ChainInTime periodic(String method, Parts parts, Budget budget, double cycle) {
    Evolution<State> settling = fromStart(method, parts, budget).own;
    Masses start = PeriodicState.of(settling, cycle);
    return new ChainInTime(
        method,
        parts,
        budget,
        next ->
            start
                .over(settling.space())
                .forEach((state, chance, none) -> next.accept(state, chance)),
        start.accuracy());
  }

  /** A plain measure as an average over a cycle, in which as many customers come as go. */
  Optional<Answer> overCycle(Measure measure, double cycle) {
    return CustomerTimes.gives(measure)
        ? find(measure.between(0, cycle))
        : average(measure, new TimeSpan(0, cycle)).flatMap(amount -> amount.answer(method));
  }

  /** A measure that has a time. */
  Optional<Answer> find(Measure measure) {
    TimeSpan span = measure.time().orElseThrow();
    if (!CustomerTimes.gives(measure)) {
      return (Measures.isOfCustomers(measure)
              ? ofCustomers(measure, span)
              : average(measure.longRun(), span))
          .flatMap(amount -> amount.answer(method));
    }
    Stays followed =
        staysOf(
            measure, Tagged.of(model, measure, measure.kind() != Measure.Kind.RESPONSE_QUANTILE));
    DoubleFunction<Optional<Answer>> tail = limit -> followed.tail(measure, limit).answer(method);
    return measure.kind() == Measure.Kind.WAIT_TAIL
        ? tail.apply(measure.arguments()[0])
        : new TailQuantiles(tail, model.flows().get(0).gaps().mean()).at(measure.arguments()[0]);
  }

  private Optional<Amount> average(Measure measure, TimeSpan span) {
    Decline.unless(
        measure.kind() != Measure.Kind.SWITCH_RATE
            || model.stations().stream()
                .noneMatch(at -> at.schedule().isPresent() && at.overload().isPresent()),
        "it does not count the switches that a change of staff sets off");
    Moment moment = momentOf(span);
    if (measure.kind() == Measure.Kind.PROBABILITY || measure.kind() == Measure.Kind.SD_NUMBER) {
      return moment.numbers().of(measure);
    }
    return StationShares.gives(measure)
        ? new StationShares(parts, moment.shares(), moment.rewards().get()).of(measure)
        : new Means(parts, moment.rewards().get()).of(measure);
  }

  private Optional<Amount> ofCustomers(Measure measure, TimeSpan span) {
    Tagged whole = Tagged.of(model, measure, false);
    Tagged waiting = Tagged.of(model, measure, true);
    Supplier<Stays.Lived> ofWait =
        () -> staysOf(measure, waiting.isInOnePiece(parts) ? waiting : whole).lived(measure);
    return switch (measure.kind()) {
      case PROBABILITY_AT_ARRIVAL ->
          span.isInstant()
              ? momentOf(span)
                  .numbers()
                  .of(
                      Measure.p((int) measure.arguments()[0])
                          .at(model.stations().get(whole.station()).name()))
              : average(measure.longRun(), span);
      case LOSS, VOLUME_LOSS -> loss(measure, span, whole.station());
      case MEAN_WAIT ->
          Optional.of(ofWait.get()).map(lived -> lived.waited().over(lived.admitted()));
      case MEAN_RESPONSE ->
          Optional.of(staysOf(measure, whole).lived(measure))
              .map(lived -> lived.stayed().over(lived.admitted()));
      default ->
          Optional.of(
              ofWait
                  .get()
                  .abandoned()
                  .over(
                      span.isInstant()
                          ? new Amount(1, 0)
                          : momentOf(span)
                              .rewards()
                              .get()
                              .get(Reward.OFFERED, whole.station(), whole.flow())
                              .times(span.to() - span.from())));
    };
  }

  private Optional<Amount> loss(Measure measure, TimeSpan span, int station) {
    var traffic = new Traffic(model);
    Decline.unless(
        !model.features().contains(Feature.RETRIALS)
            && model.stations().stream()
                .flatMap(at -> at.breakdowns().stream())
                .noneMatch(how -> how.interruption() == Breakdowns.Interruption.LOSE)
            && (station != Rewards.ALL
                || model.flows().stream()
                    .allMatch(
                        flow ->
                            model.routeOf(flow).links().stream()
                                .flatMap(link -> model.routeOf(flow).stationsAt(link.to()).stream())
                                .noneMatch(
                                    name ->
                                        traffic.canRefuse(
                                            model.stations().get(model.stationIndex(name)),
                                            flow)))),
        "it gives a loss in time only where customers are lost as they arrive");
    if (!span.isInstant()) {
      return average(measure.longRun(), span);
    }
    double[] weights = Measures.newcomer(model, measure);
    Masses found = own.during(span);
    return Optional.of(
            IntStream.range(0, weights.length)
                .filter(flow -> weights[flow] > 0)
                .mapToObj(
                    flow ->
                        found
                            .sum(
                                state ->
                                    new Newcomer(parts, station, flow)
                                        .refusal(own.space().state(state)))
                            .times(weights[flow]))
                .reduce(Amount.ZERO, Amount::plus))
        .filter(refused -> measure.kind() == Measure.Kind.LOSS);
  }

  private Stays staysOf(Measure measure, Tagged subject) {
    Set<Feature> features = model.features();
    Decline.unless(
        !features.contains(Feature.RETRIALS),
        "it does not follow customers who arrive at some time through an orbit");
    Decline.unless(
        subject.isInOnePiece(parts)
            && !features.containsAll(Set.of(Feature.GROUP_SERVICE, Feature.BREAKDOWNS)),
        "it cannot follow this time of a customer through the chain");
    // Where a population never has to wait, the chain leaves out patience and priorities.
    Decline.unless(
        !measure.time().orElseThrow().isInstant()
            || parts.stations().stream()
                .allMatch(
                    rule ->
                        rule.kinds.mayWait()
                            || rule.station.serverCount() >= rule.station.capacity()
                            || rule.station.discipline() == Discipline.PROCESSOR_SHARING),
        "it has no place for one more customer than there are sources");
    return stays.computeIfAbsent(subject, key -> new Stays(parts, key, evolutions));
  }

  private Moment momentOf(TimeSpan span) {
    if (kept > MOST_KEPT) {
      moments.clear();
      kept = 0;
    }
    return moments.computeIfAbsent(
        span,
        key -> {
          Masses masses = own.during(span);
          kept += masses.size();
          SteadyState<State> shares = masses.over(own.space());
          return new Moment(
              shares, Lazy.of(() -> new Rewards(parts, shares)), new NumbersPresent(parts, shares));
        });
  }
}
