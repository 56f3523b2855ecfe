package org.queuecheck.gpss.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.gpss.internal.report.Figures;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.text.Mistake;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;

/** Builds the model that a program describes, if it is a plain queueing network. */
final class Recognition {
  private static final double ROUNDING = 1e-12;

  private final Program program;
  private final Constants constants;
  private final Visits visits;
  private final Times times;
  private final List<Flow> flows = new ArrayList<>();

  /** Each flow's visit to each station, by their names. */
  private final Map<String, Map<String, Visit>> stations = new LinkedHashMap<>();

  /** The blocks whose times can make two events fall on one instant. */
  private final Set<Statement> onGrid = new LinkedHashSet<>();

  private final Set<Statement> loops = new LinkedHashSet<>();
  private final Set<Visit> rests = new HashSet<>();
  private final Essentials essentials;

  Recognition(Program program) {
    this.program = program;
    constants = new Constants(program);
    visits = new Visits(program.blocks(), constants);
    times = new Times(constants);
    essentials =
        new Essentials(visits, constants, new HashSet<>(), new HashSet<>(), new HashSet<>());
  }

  Network network() {
    new Draws(program, constants).requireIndependent();
    for (int index = 0; index < program.blocks().size(); index++) {
      int source = index;
      if (visits.at(index).verb() == Verb.GENERATE) {
        blaming(visits.at(index), () -> addSource(source));
      }
    }
    Statement first = visits.at(0);
    if (stations.isEmpty()) {
      throw first.place().mistake("no transaction waits or is served.");
    }
    boolean ranked = flows.stream().map(Flow::priority).distinct().count() > 1;
    List<Station> built = stations.keySet().stream().map(this::station).toList();
    boolean limited = built.stream().anyMatch(station -> station.capacity() != Station.UNLIMITED);
    if ((limited || flows.size() > 1) && onGrid.size() > 1) {
      throw List.copyOf(onGrid)
          .get(1)
          .place()
          .mistake(
              "this time and that of line %d can make events fall on the same instant, and GPSS"
                  + " World takes those in random order.",
              onGrid.iterator().next().place().line());
    }
    if (ranked && !loops.isEmpty()) {
      throw loops
          .iterator()
          .next()
          .place()
          .mistake("a transaction with a priority comes back here at the instant when it leaves.");
    }
    Model model = blaming(first, () -> Model.of(built, flows.toArray(Flow[]::new)));
    List<List<Visit>> ways =
        stations.values().stream()
            .map(byFlow -> byFlow.values().stream().distinct().toList())
            .toList();
    ways.stream()
        .flatMap(List::stream)
        .filter(visit -> visit.limit() >= 0)
        .forEach(visit -> essentials.watched().add(visits.watchedBy(visit.limit())));
    return new Network(
        model,
        essentials.of(program),
        ways,
        ways.stream().map(each -> each.stream().map(this::timeOf).toList()).toList(),
        built.stream().flatMap(station -> limits(model, station)).toList());
  }

  /**
   * What the model's own classes refuse is no mistake of the program, but keeps it from being a
   * model.
   */
  private static <T> T blaming(Statement block, Supplier<T> step) {
    try {
      return step.get();
    } catch (Mistake mistake) {
      throw mistake.at(block.place());
    } catch (IllegalArgumentException refusal) {
      throw block
          .place()
          .mistake("a model cannot express this. %s", String.valueOf(refusal.getMessage()));
    }
  }

  /** Adds a GENERATE's flows, and says whether it has any. A timer has none. */
  private boolean addSource(int index) {
    Statement source = visits.at(index);
    var paths = new Paths(visits, constants, index);
    if (paths.starts.isEmpty()) {
      return false;
    }
    int count = source.has('D') ? (int) constants.of(source.get('D')) : 0;
    if (count > 0 && paths.links.keySet().stream().allMatch(visit -> visit.server().isEmpty())) {
      return false;
    }
    (count > 0 ? essentials.closed() : essentials.open()).add(source);
    if (count > 0) {
      Visit rest = restOf(paths, source);
      rests.add(rest);
      addFlow(
          source,
          paths,
          Optional.of(rest),
          only(Objects.requireNonNull(paths.links.get(rest)), visits.at(rest.advances().get(0))),
          Flow.closed(count, timeOf(rest)),
          "");
      return true;
    }
    Distribution gaps = noted(source, times.of(source));
    if (gaps instanceof Exponential) {
      paths.starts.forEach(
          (visit, share) ->
              addFlow(
                  source,
                  paths,
                  Optional.empty(),
                  visit,
                  Flow.poisson(share / gaps.mean()),
                  paths.starts.size() > 1 ? " to " + nameOf(visit) : ""));
    } else {
      addFlow(source, paths, Optional.empty(), only(paths.starts, source), Flow.open(gaps), "");
    }
    return true;
  }

  /** The delay in which the transactions of a closed loop are outside the system. */
  private Visit restOf(Paths paths, Statement source) {
    if (!Stream.concat(Stream.of(paths.starts), paths.links.values().stream())
        .allMatch(Recognition::isCertain)) {
      throw source.get('D').place().mistake("this GENERATE stops after a number of transactions.");
    }
    Set<Visit> loop = paths.loop();
    if (loop.isEmpty()) {
      throw source
          .place()
          .mistake("these transactions part into separate loops, and never meet again.");
    }
    return paths.links.keySet().stream()
        .filter(loop::contains)
        .filter(visit -> visit.server().isEmpty() && timeOf(visit).mean() > 0)
        // Flows that share a loop must rest in the same place.
        .min(Comparator.comparing(visit -> !rests.contains(visit)))
        .orElseThrow(
            () ->
                source
                    .place()
                    .mistake("the closed loop has no ADVANCE outside a facility or storage."));
  }

  private static boolean isCertain(Map<Visit, Double> next) {
    return next.values().stream().mapToDouble(chance -> chance).sum() > 1 - ROUNDING;
  }

  private static Visit only(Map<Visit, Double> next, Statement block) {
    if (next.size() > 1 || !isCertain(next)) {
      throw block
          .place()
          .mistake(
              "the arrivals from here are split by chance before their first station, and are not a"
                  + " Poisson flow.");
    }
    return next.keySet().iterator().next();
  }

  private void addFlow(
      Statement source, Paths paths, Optional<Visit> rest, Visit start, Flow plain, String suffix) {
    String name = "block " + (program.blocks().indexOf(source) + 1) + suffix;
    Route route = Route.startAt(nameOf(start));
    var open = new ArrayDeque<>(List.of(start));
    var seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      Visit visit = open.poll();
      Statement block = visits.at(visit.advances().get(0));
      if (stations.computeIfAbsent(nameOf(visit), key -> new LinkedHashMap<>()).put(name, visit)
              != null
          || rest.equals(Optional.of(visit))) {
        throw block
            .place()
            .mistake("the same transactions are served by %s in another place too.", nameOf(visit));
      }
      if (visit.limit() >= 0
          && !paths
              .refusedBy(visit)
              .equals(rest.map(outside -> Map.of(outside, 1.0)).orElse(Map.of()))) {
        throw visits
            .at(visit.limit())
            .place()
            .mistake("a transaction that finds no room here goes on to another station.");
      }
      for (Map.Entry<Visit, Double> link :
          Objects.requireNonNull(paths.links.get(visit)).entrySet()) {
        if (!rest.equals(Optional.of(link.getKey()))) {
          route = route.link(nameOf(visit), nameOf(link.getKey()), Math.min(1, link.getValue()));
          if (seen.add(link.getKey())) {
            open.add(link.getKey());
          }
        }
        if (link.getKey().equals(visit) && loops.add(block) && visit.limit() >= 0) {
          throw visits
              .at(visit.limit())
              .place()
              .mistake("a transaction comes back to this limit at the instant when it leaves.");
        }
      }
    }
    flows.add(
        plain
            .named(name)
            .route(route)
            .priority(source.has('E') ? (int) constants.of(source.get('E')) : 0));
  }

  private Station station(String name) {
    Map<String, Visit> byFlow = Objects.requireNonNull(stations.get(name));
    List<Visit> ways = byFlow.values().stream().distinct().toList();
    Visit first = ways.get(0);
    for (Visit visit : ways) {
      if (visit.capacity() != first.capacity()
          || (visit.limit() >= 0
              && (!visits.watchedBy(visit.limit()).equals(visits.watchedBy(first.limit()))
                  || visits.uses(visits.watchedBy(visit.limit())) != 2L * ways.size()))) {
        throw visits
            .at(Math.max(visit.limit(), first.limit()))
            .place()
            .mistake("this limit does not hold for just those transactions that %s serves.", name);
      }
    }
    return blaming(
        visits.at(first.advances().get(0)),
        () -> {
          Station station =
              first
                  .server()
                  .map(server -> Station.servers(Math.min(first.capacity(), visits.size(server))))
                  .orElseGet(Station::infiniteServers)
                  .named(name);
          station = first.limit() < 0 ? station : station.capacity(first.capacity());
          if (ways.size() == 1) {
            return station.service(timeOf(first));
          }
          for (Map.Entry<String, Visit> way : byFlow.entrySet()) {
            station = station.service(way.getKey(), timeOf(way.getValue()));
          }
          return station;
        });
  }

  private Stream<Network.Limit> limits(Model model, Station station) {
    List<Visit> ways =
        Objects.requireNonNull(stations.get(station.name())).values().stream().distinct().toList();
    var limits = new ArrayList<Network.Limit>();
    UnaryOperator<Measure> here = measure -> Measures.resolve(model, measure.at(station.name()));
    ways.get(0)
        .server()
        .filter(server -> visits.size(server) == station.serverCount())
        .ifPresent(
            server ->
                limits.add(
                    new Network.Limit(
                        Figures.name(
                            server.verb() == Verb.SEIZE ? Sna.FR : Sna.SR, labelOf(server)),
                        here.apply(Measure.utilization()),
                        1000)));
    ways.get(0)
        .counters()
        .forEach(
            (queue, countsAll) -> {
              if (queue.verb() == Verb.QUEUE
                  && visits.uses(queue) == 2L * ways.size()
                  && ways.stream().allMatch(way -> countsAll.equals(way.counters().get(queue)))) {
                limits.add(
                    new Network.Limit(
                        Figures.name(Sna.QA, labelOf(queue)),
                        here.apply(countsAll ? Measure.meanNumber() : Measure.meanQueue()),
                        1));
                limits.add(
                    new Network.Limit(
                        Figures.name(Sna.QT, labelOf(queue)),
                        here.apply(countsAll ? Measure.meanResponse() : Measure.meanWait()),
                        1));
              }
            });
    return limits.stream();
  }

  private Distribution timeOf(Visit visit) {
    return noted(
        visits.at(visit.advances().get(0)),
        times.ofAll(visit.advances().stream().map(visits::at).toList()));
  }

  private Distribution noted(Statement block, Distribution law) {
    // A table of the exponential distribution is flat only beyond its last point.
    double median = law.quantile(0.5);
    if (law instanceof Interpolated table
        ? table.flatShare() > 1e-3
        : law.cdf(median * (1 + 1e-9)) - law.cdf(median * (1 - 1e-9) - Double.MIN_NORMAL) > 1e-4) {
      onGrid.add(block);
    }
    return law;
  }

  private String nameOf(Visit visit) {
    return visit
        .server()
        .map(server -> (server.verb() == Verb.SEIZE ? "facility " : "storage ") + labelOf(server))
        .orElse("block " + (visit.advances().get(0) + 1));
  }

  private String labelOf(Visit.Holder holder) {
    return Gauge.of(
            constants.machine(),
            holder.verb() == Verb.SEIZE ? Sna.F : holder.verb() == Verb.ENTER ? Sna.S : Sna.Q)
        .orElseThrow()
        .registry()
        .labelOf(holder.number());
  }
}
