package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * Which flows the chain tells apart. The waiting customers of one family are alike, so a line of
 * them is a mere count.
 *
 * @param ofFlows each flow's family, named by its first flow
 * @param tagged the flow of which a rare customer forms an extra family, or {@link State#NONE}
 * @param numbersServers whether it also tells all servers apart
 */
public record Families(List<Integer> ofFlows, int tagged, boolean numbersServers) {
  /**
   * The chance of being tagged. It is so small that two tagged customers as good as never meet, and
   * elimination keeps the relative accuracy of figures of this size.
   */
  static final double TAG_CHANCE = 0x1p-60;

  /**
   * One family for open flows that the station treats alike. Flows that arrive alike may differ in
   * service, since a customer's flow can as well be drawn when its service starts.
   */
  public static Families lumped(Model model) {
    if (model.isNetwork()
        || model
            .stations()
            .get(0)
            .breakdowns()
            .filter(how -> how.interruption() == Breakdowns.Interruption.LOSE)
            .isPresent()) {
      return separate(model);
    }
    List<List<Object>> traits = model.flows().stream().map(flow -> traits(model, flow)).toList();
    return new Families(traits.stream().map(traits::indexOf).toList(), State.NONE, false);
  }

  public static Families separate(Model model) {
    return new Families(
        IntStream.range(0, model.flows().size()).boxed().toList(), State.NONE, false);
  }

  /** Single Poisson arrivals behind the same gate find the same states. */
  static boolean arriveAlike(List<Flow> flows) {
    return flows.stream()
        .allMatch(
            flow ->
                !flow.hasBatches()
                    && Phases.exponentialRate(flow.gaps()).isPresent()
                    && flow.schedule().isEmpty()
                    && flow.gate().equals(flows.get(0).gate())
                    && flow.joining().equals(flows.get(0).joining()));
  }

  private static List<Object> traits(Model model, Flow flow) {
    Station station = model.stations().get(0);
    List<Object> inLine = traitsInLine(model, flow);
    List<Flow> peers =
        model.flows().stream().filter(other -> traitsInLine(model, other).equals(inLine)).toList();
    boolean mixable =
        arriveAlike(peers)
            && station.serviceByNumber().isEmpty()
            && station.presentAtStart() == 0
            && station.breakdowns().isEmpty()
            && peers.stream().allMatch(peer -> Kinds.volumeFreeService(station, peer).isPresent());
    return mixable ? inLine : List.of(inLine, serviceOf(station, flow));
  }

  private static List<Object> serviceOf(Station station, Flow flow) {
    return List.of(station.serviceOf(flow.name()), station.servesByNumber(flow.name()));
  }

  private static List<Object> traitsInLine(Model model, Flow flow) {
    boolean waits = new Traffic(model).canWait(model.stations().get(0));
    return flow.isClosed() || flow.retrial().isPresent()
        ? List.of(flow.name())
        : List.of(
            flow.volume(),
            flow.serversNeeded(),
            waits ? flow.priority() : 0,
            flow.patience().filter(law -> waits));
  }

  public Families tagging(int flow) {
    return new Families(ofFlows, flow, numbersServers);
  }

  Families numberingServers() {
    return new Families(ofFlows, tagged, true);
  }

  int of(int flow) {
    return ofFlows.get(flow);
  }

  int ofTagged() {
    return ofFlows.size();
  }

  /** The flows in a flow's family. */
  public int[] relatives(int flow) {
    return IntStream.range(0, ofFlows.size()).filter(other -> of(other) == of(flow)).toArray();
  }

  List<Flow> relatives(Model model, int flow) {
    return Arrays.stream(relatives(flow)).mapToObj(model.flows()::get).toList();
  }

  /** Whether all flows of a flow's family have the same service time. */
  boolean areServedAlike(Model model, int flow) {
    return relatives(model, flow).stream()
            .map(other -> serviceOf(model.stations().get(0), other))
            .distinct()
            .count()
        == 1;
  }

  boolean areSeparate() {
    return ofFlows.stream().distinct().count() == ofFlows.size();
  }
}
