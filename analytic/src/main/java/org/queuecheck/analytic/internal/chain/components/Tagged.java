package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/**
 * Whose time is followed, at which station or from end to end, and whether only until its service
 * starts.
 */
record Tagged(int station, int flow, boolean waitOnly) {
  static Tagged of(Model model, Measure measure, boolean waitOnly) {
    return new Tagged(
        model.isNetwork() ? measure.station().map(model::stationIndex).orElse(Rewards.ALL) : 0,
        measure.flow().map(model::flowIndex).orElse(Rewards.ALL),
        waitOnly);
  }

  /** A wait that is spread over visits or interruptions is no time to absorption. */
  boolean isInOnePiece(Parts parts) {
    if (station != Rewards.ALL && entersSeveralAtOnce(parts.model())) {
      return false;
    }
    if (!waitOnly) {
      // A family draws a customer's service without regard to its flow.
      return flow == Rewards.ALL || parts.families().areServedAlike(parts.model(), flow);
    }
    if (station == Rewards.ALL) {
      return false;
    }
    StationRule rule = parts.at(station);
    return (flow == Rewards.ALL ? rule.kinds.all() : rule.kinds.of(flow).stream())
            .noneMatch(rule::canBePreempted)
        && rule.station.breakdowns().stream()
            .allMatch(how -> how.interruption() == Breakdowns.Interruption.LOSE);
  }

  /** Lists a state's transitions once for each member of a batch, with that member tagged. */
  void tagEach(ModelRule rule, State state, Trigger trigger, ObjDoubleConsumer<State> next) {
    var tagger = new Tagger(this, next);
    for (; tagger.member <= tagger.lastMember; tagger.member++) {
      rule.report(state, trigger, tagger);
    }
  }

  /** Customers who come from other stations in one instant cannot be tagged one by one. */
  private static boolean entersSeveralAtOnce(Model model) {
    Set<Feature> features = model.features();
    List<String> names = model.stations().stream().map(Station::name).toList();
    boolean returns =
        model.flows().stream()
            .flatMap(each -> model.routeOf(each).links().stream())
            .anyMatch(link -> names.indexOf(link.to()) <= names.indexOf(link.from()));
    return model.isNetwork()
        && (features.contains(Feature.GROUP_SERVICE)
            || (features.contains(Feature.BLOCKING)
                && (returns || features.contains(Feature.MEMORY))));
  }

  private static final class Tagger implements Events {
    private final Tagged subject;
    private final ObjDoubleConsumer<State> next;
    private int member;
    private int lastMember;

    Tagger(Tagged subject, ObjDoubleConsumer<State> next) {
      this.subject = subject;
      this.next = next;
    }

    @Override
    public void moved(State target, double rate) {
      next.accept(target, rate);
    }

    @Override
    public boolean tags(int station, int flow, int earlier) {
      boolean counts =
          (subject.flow() == Rewards.ALL || flow == subject.flow())
              && (subject.station() == Rewards.ALL
                  ? earlier != State.NONE
                  : station == subject.station());
      lastMember = Math.max(lastMember, counts ? earlier : 0);
      return counts && member == Math.max(0, earlier);
    }
  }
}
