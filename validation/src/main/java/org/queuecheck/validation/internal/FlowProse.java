package org.queuecheck.validation.internal;

import static org.queuecheck.validation.internal.Words.counted;
import static org.queuecheck.validation.internal.Words.function;
import static org.queuecheck.validation.internal.Words.law;
import static org.queuecheck.validation.internal.Words.number;
import static org.queuecheck.validation.internal.Words.quoted;
import static org.queuecheck.validation.internal.Words.whileOn;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Exponential;

/** A flow in words. */
record FlowProse(Model model, Flow flow) {
  Stream<String> sentences() {
    var sentences = new ArrayList<String>();
    sentences.add(
        (flow.hasBatches() ? "Batches" : "Customers")
            + (model.flows().size() > 1 ? " of " + quoted(flow.name()) : "")
            + " "
            + arrivals());
    if (flow.hasBatches()) {
      sentences.add(
          "Their size is "
              + law(flow.batchSize())
              + (flow.admitsWholeBatches() ? ", and they enter whole or not at all" : ""));
    }
    admission().forEach(sentences::add);
    if (flow.serversNeeded() > 1) {
      sentences.add("Each holds " + flow.serversNeeded() + " servers at once");
    }
    flow.volume().ifPresent(volume -> sentences.add("A customer's volume is " + law(volume)));
    flow.patience()
        .ifPresent(patience -> sentences.add("A customer's patience is " + law(patience)));
    if (flow.priority() != 0) {
      sentences.add("They have priority " + flow.priority());
    }
    if (model.isNetwork()) {
      Route route = model.routeOf(flow);
      sentences.add(
          "They start at "
              + quoted(route.start())
              + route.links().stream()
                  .map(
                      link ->
                          "; "
                              + number(100 * link.probability())
                              + "% go from "
                              + quoted(link.from())
                              + " to "
                              + quoted(link.to()))
                  .collect(Collectors.joining()));
      route.junctions().forEach(junction -> sentences.add(junction(junction)));
    }
    return sentences.stream();
  }

  private String arrivals() {
    if (flow.isClosed()) {
      return "come from "
          + counted(flow.sources(), "source")
          + ", whose think time is "
          + law(flow.gaps());
    }
    if (flow.schedule().isPresent()) {
      return "arrive as a Poisson process whose rate is " + Words.schedule(flow.schedule().get());
    }
    if (flow.process().isPresent()) {
      ArrivalProcess process = flow.process().get();
      return "arrive as a "
          + (Kendall.isModulated(process)
              ? "Markov-modulated Poisson process"
              : "Markovian arrival process")
          + " with "
          + counted(process.phases(), "phase")
          + " and mean rate "
          + number(1 / flow.gaps().mean());
    }
    return flow.gaps() instanceof Exponential gaps
        ? "arrive as a Poisson process of rate " + number(gaps.rate())
        : "arrive at gaps that are " + law(flow.gaps());
  }

  private Stream<String> admission() {
    var sentences = new ArrayList<String>();
    flow.gate().ifPresent(gate -> sentences.add("They are refused " + whileOn(gate)));
    flow.joining()
        .ifPresent(
            chance -> {
              if (!chance.usual().equals(Steps.of(1))) {
                sentences.add("The probability that they join is " + function(chance.usual()));
              }
              if (chance.control() != null) {
                sentences.add(
                    "The probability that they join, "
                        + whileOn(chance.control())
                        + ", is "
                        + function(chance.whileOn()));
              }
            });
    flow.retrial()
        .ifPresent(
            how -> {
              sentences.add(
                  "Refused customers retry from an orbit"
                      + (how.isOneAtATime() ? ", one at a time," : "")
                      + " after a delay that is "
                      + law(how.delay()));
              if (how.firstPersistence() < 1 || how.laterPersistence() < 1) {
                sentences.add(
                    "They stay with probability "
                        + number(how.firstPersistence())
                        + " after the first refusal, and "
                        + number(how.laterPersistence())
                        + " after each later one");
              }
            });
    return sentences.stream();
  }

  private static String junction(Route.Junction junction) {
    String stations =
        junction.stations().stream().map(Words::quoted).collect(Collectors.joining(", "));
    return "At "
        + quoted(junction.name())
        + (junction.isFork()
            ? ", a copy goes to each of "
                + stations
                + ", and the customer goes on when all are served"
            : ", they choose the one of " + stations + " with the fewest present");
  }
}
