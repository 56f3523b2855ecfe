package org.queuecheck.simulation.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.internal.engine.Branches;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.engine.Gauges;
import org.queuecheck.simulation.internal.engine.Journal;
import org.queuecheck.simulation.internal.engine.Resolution;
import org.queuecheck.simulation.internal.meter.Reading;
import org.queuecheck.simulation.internal.random.Choice;
import org.queuecheck.simulation.internal.random.Streams;

/** The replications of a {@link Model} in time. */
final class ModelCourse implements Course {
  /** A customer is followed for so many events, and a multiple of those of its replication. */
  private static final long LEAST_FOLLOW_UP = 1_000_000;

  private static final long FOLLOW_UP = 20;

  /** One more customer, who serves all the measures of one time, place and flow. */
  private record Newcomer(int place, Choice flow, List<Cohorts.Member> members) {}

  private final Branches branches;
  private final Engine engine;
  private final Gauges gauges;
  private final Cohorts cohorts;
  private final PathSums sums;
  private final List<Cohorts.Member> ofWindows;
  private final Map<Double, Map<List<Integer>, Newcomer>> newcomers = new HashMap<>();
  private long eventsAtStart;

  ModelCourse(Model model, Streams streams, List<Measure> measures, PathSums sums) {
    this.sums = sums;
    double instant = Resolution.of(model).instant();
    UniformRandomProvider bits = streams.child("newcomers").bits();
    var windows = new LinkedHashMap<Cohorts.Member, TimeSpan>();
    for (int index = 0; index < measures.size(); index++) {
      Measure measure = measures.get(index);
      if (Measures.isOfCustomers(measure)) {
        Cohorts.Member member = member(model, index, measure, instant);
        TimeSpan span = measure.time().orElseThrow();
        if (span.isInstant()) {
          newcomers
              .computeIfAbsent(span.from(), time -> new LinkedHashMap<>())
              .computeIfAbsent(
                  List.of(member.place(), member.flow()),
                  key ->
                      new Newcomer(
                          member.place(),
                          new Choice(Measures.newcomer(model, measure), bits),
                          new ArrayList<>()))
              .members()
              .add(member);
        } else {
          windows.put(member, span);
        }
      }
    }
    ofWindows = List.copyOf(windows.keySet());
    cohorts = new Cohorts(windows, sums, instant);
    branches = new Branches(model, streams, measures, cohorts);
    engine = branches.engine();
    gauges = branches.gauges();
  }

  private Cohorts.Member member(Model model, int index, Measure measure, double instant) {
    return new Cohorts.Member(
        index,
        measure.kind(),
        measure
            .station()
            .map(model::stationIndex)
            .orElse(model.isNetwork() ? Journal.END_TO_END : 0),
        measure.flow().map(model::flowIndex).orElse(-1),
        Arrays.stream(measure.arguments()).sum(),
        PathEstimates.isQuantile(measure) ? sums.histogram(index, instant) : null);
  }

  @Override
  public void restart() {
    cohorts.restart();
    branches.restart();
    eventsAtStart = engine.events();
  }

  @Override
  public double now() {
    return engine.elapsed();
  }

  @Override
  public boolean runUntil(double end, long mostEvents) {
    return engine.run(Math.max(0, end - now()), engine.events() + mostEvents);
  }

  @Override
  public long cost() {
    return branches.cost();
  }

  @Override
  public List<Reading> readings(Measure measure) {
    return Measures.isOfCustomers(measure) ? List.of() : gauges.of(measure);
  }

  @Override
  public void pause(double time) {
    if (!newcomers.isEmpty()) {
      for (Newcomer newcomer : newcomers.getOrDefault(time, Map.of()).values()) {
        cohorts.follow(newcomer.members().toArray(Cohorts.Member[]::new));
        branches.withNewcomer(
            newcomer.place(), newcomer.flow().next(), () -> follow(newcomer.members()));
        cohorts.follow();
      }
    }
  }

  @Override
  public void followUp() {
    follow(ofWindows);
  }

  /** Once a customer has been given up, its measures are in doubt, and no more are followed. */
  private void follow(List<Cohorts.Member> members) {
    if (cohorts.isWaiting() && !sums.unfinished.get(members.get(0).index())) {
      long limit =
          engine.events() + LEAST_FOLLOW_UP + FOLLOW_UP * (engine.events() - eventsAtStart);
      boolean stopped = false;
      while (cohorts.isWaiting() && !stopped && engine.events() < limit) {
        stopped = runUntil(FOR_EVER, 1);
      }
      if (cohorts.isWaiting()) {
        members.forEach(member -> sums.unfinished.set(member.index()));
      }
    }
  }
}
