package org.queuecheck.gpss.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.gpss.internal.network.Visit;
import org.queuecheck.gpss.internal.run.Block;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.gpss.internal.run.Machine;
import org.queuecheck.gpss.internal.text.Program;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.gpss.internal.text.Verb;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.Drift;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.random.Streams;

/** A program's blocks, run for a given time whatever START says, and watched as a network. */
record LongReplication(
    Program program, Network network, Streams streams, double warmUp, double horizon)
    implements Workers.Task<LongReplication.Result> {
  /** What is summed at each station. */
  enum Sum {
    BUSY,
    WAITING,
    STARTED,
    ADMITTED,
    OFFERED
  }

  /**
   * @param sums by station and kind
   * @param timeAt the time with each number present
   */
  record Result(
      long events,
      List<Drift> drifts,
      double time,
      List<Map<Sum, Double>> sums,
      Map<Integer, Double> timeAt)
      implements Experiment.Result {
    double sum(int station, Sum kind) {
      return sums.get(station).getOrDefault(kind, 0.0);
    }
  }

  /** One station of a running program. */
  private static final class Probe {
    private final List<Block> blocks;
    private final List<Visit> visits;
    private final Block[] advances;
    private final IntSupplier waiting;
    private double busyArea;
    private double waitingArea;

    Probe(Interpreter interpreter, Program program, List<Visit> visits) {
      Machine machine = interpreter.machine();
      blocks = machine.blocks();
      this.visits = visits;
      advances =
          visits.stream()
              .flatMap(visit -> visit.advances().stream())
              .distinct()
              .map(blocks::get)
              .toArray(Block[]::new);
      waiting =
          visits
              .get(0)
              .server()
              .map(
                  server ->
                      machine.entities.waitingAt(
                          server.verb() == Verb.SEIZE,
                          (int) interpreter.valueOf(entrance(program, server.verb()).get('A'))))
              .orElse(() -> 0);
    }

    /** The block that takes the server. A name's number depends on the run, so it is read there. */
    private Statement entrance(Program program, Verb verb) {
      return IntStream.iterate(visits.get(0).advances().get(0), index -> index - 1)
          .mapToObj(program.blocks()::get)
          .filter(block -> block.verb() == verb)
          .findFirst()
          .orElseThrow();
    }

    /** Adds a length of time, and returns the number present. */
    int pass(double time) {
      long busy = 0;
      for (Block advance : advances) {
        busy += advance.current();
      }
      int queue = waiting.getAsInt();
      busyArea += (double) busy * time;
      waitingArea += queue * time;
      return (int) busy + queue;
    }

    Map<Sum, Double> read() {
      double started =
          visits.stream()
              .mapToInt(visit -> visit.advances().get(0))
              .distinct()
              .mapToDouble(first -> (double) blocks.get(first).entries())
              .sum();
      double offered =
          visits.stream()
              .mapToInt(Visit::limit)
              .filter(limit -> limit >= 0)
              .distinct()
              .mapToDouble(limit -> (double) blocks.get(limit).entries())
              .sum();
      return Map.of(
          Sum.BUSY,
          busyArea,
          Sum.WAITING,
          waitingArea,
          Sum.STARTED,
          started,
          Sum.ADMITTED,
          started + waiting.getAsInt(),
          Sum.OFFERED,
          offered);
    }
  }

  /** The time with each number present in all stations. */
  private static final class Occupancy implements DoubleConsumer {
    private final Probe[] probes;
    private double[] timeAt = new double[16];

    Occupancy(Probe[] probes) {
      this.probes = probes;
    }

    @Override
    public void accept(double time) {
      int present = 0;
      for (Probe probe : probes) {
        present += probe.pass(time);
      }
      if (present >= timeAt.length) {
        timeAt = Arrays.copyOf(timeAt, 2 * present);
      }
      timeAt[present] += time;
    }

    List<Map<Sum, Double>> read() {
      return Stream.of(probes).map(Probe::read).toList();
    }
  }

  @Override
  public Result run() {
    var interpreter = new Interpreter(program, streams);
    interpreter.define();
    interpreter.runFor(warmUp, time -> {});
    var watch =
        new Occupancy(
            network.visits().stream()
                .map(visits -> new Probe(interpreter, program, visits))
                .toArray(Probe[]::new));
    List<Map<Sum, Double>> start = watch.read();
    interpreter.runFor(horizon / 2, watch);
    List<Map<Sum, Double>> middle = watch.read();
    interpreter.runFor(horizon / 2, watch);
    List<Map<Sum, Double>> end = watch.read();
    var drifts = new ArrayList<Drift>();
    var sums = new ArrayList<Map<Sum, Double>>();
    for (int station = 0; station < end.size(); station++) {
      Map<Sum, Double> first = change(start.get(station), middle.get(station));
      Map<Sum, Double> second = change(middle.get(station), end.get(station));
      Stream.of(Sum.BUSY, Sum.WAITING)
          .forEach(
              kind ->
                  drifts.add(
                      Drift.of(first.getOrDefault(kind, 0.0), second.getOrDefault(kind, 0.0), 0)));
      sums.add(change(start.get(station), end.get(station)));
    }
    Map<Integer, Double> timeAt =
        IntStream.range(0, watch.timeAt.length)
            .filter(number -> watch.timeAt[number] > 0)
            .boxed()
            .collect(Collectors.toMap(number -> number, number -> watch.timeAt[number]));
    return new Result(interpreter.machine().events(), drifts, horizon, sums, timeAt);
  }

  private static Map<Sum, Double> change(Map<Sum, Double> from, Map<Sum, Double> to) {
    var change = new EnumMap<>(to);
    change.replaceAll((kind, sum) -> sum - from.getOrDefault(kind, 0.0));
    return change;
  }
}
