package org.queuecheck.analytic.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/**
 * Which flows the chain tells apart. The customers of one family are alike once admitted, so a line
 * of them is a mere count.
 *
 * @param ofFlows each flow's family, named by its first flow
 * @param tagged the flow of which a rare customer forms an extra family, or {@link State#NONE}
 */
record Families(List<Integer> ofFlows, int tagged) {
  /**
   * The chance of being tagged. It is so small that two tagged customers as good as never meet, and
   * elimination keeps the relative accuracy of figures of this size.
   */
  static final double TAG_CHANCE = 0x1p-60;

  /** One family for all open flows that the station treats alike. */
  static Families lumped(Model model) {
    Station station = model.stations().get(0);
    List<List<Object>> traits = model.flows().stream().map(flow -> traits(station, flow)).toList();
    return new Families(traits.stream().map(traits::indexOf).toList(), State.NONE);
  }

  static Families separate(Model model) {
    return new Families(IntStream.range(0, model.flows().size()).boxed().toList(), State.NONE);
  }

  private static List<Object> traits(Station station, Flow flow) {
    boolean waits = Customers.mayWait(station);
    return flow.isClosed()
        ? List.of(flow.name())
        : List.of(
            station.serviceOf(flow.name()),
            flow.volume(),
            waits ? flow.priority() : 0,
            flow.patience().filter(law -> waits));
  }

  Families tagging(int flow) {
    return new Families(ofFlows, flow);
  }

  int of(int flow) {
    return ofFlows.get(flow);
  }

  int ofTagged() {
    return ofFlows.size();
  }

  /** The flows in a flow's family. */
  int[] relatives(int flow) {
    return IntStream.range(0, ofFlows.size()).filter(other -> of(other) == of(flow)).toArray();
  }

  boolean areSeparate() {
    return ofFlows.stream().distinct().count() == ofFlows.size();
  }
}
