package org.queuecheck.gpss.internal.network;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.gpss.internal.text.Program;

/**
 * A program as a model.
 *
 * @param program the blocks that a long run needs, each in its old place
 * @param visits the ways through each of the model's stations
 * @param services the service times at each station
 * @param steady the figures of a report that tend to a measure, or to a multiple of it
 */
public record Network(
    Model model,
    Program program,
    List<List<Visit>> visits,
    List<List<Distribution>> services,
    List<Limit> steady)
    implements Serializable {
  /** A figure that tends to so many times a measure as the run grows longer. */
  public record Limit(String figure, Measure measure, double factor) implements Serializable {}

  /** Throws a mistake with the line that keeps a program from being a plain queueing network. */
  public static Network of(Program program) {
    return new Recognition(program).network();
  }

  /** The measures that a long run of the program gives. */
  public List<Measure> measures() {
    var measures = new LinkedHashSet<>(List.of(Measure.meanNumber(), Measure.meanQueue()));
    for (Station station : model.stations()) {
      Stream.of(
              Measure.meanNumber(),
              Measure.meanQueue(),
              Measure.meanWait(),
              Measure.meanResponse(),
              Measure.throughput(),
              Measure.utilization(),
              Measure.loss())
          .filter(
              measure ->
                  switch (measure.kind()) {
                    case LOSS -> station.capacity() != Station.UNLIMITED;
                    case MEAN_QUEUE, MEAN_WAIT, UTILIZATION ->
                        station.serverCount() != Station.UNLIMITED;
                    default -> true;
                  })
          .forEach(measure -> measures.add(Measures.resolve(model, measure.at(station.name()))));
    }
    return List.copyOf(measures);
  }
}
