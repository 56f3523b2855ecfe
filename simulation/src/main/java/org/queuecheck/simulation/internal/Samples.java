package org.queuecheck.simulation.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;

/** The runs of one simulation. Each is made when it is first needed. */
public final class Samples {
  private final Simulated subject;
  private final Settings settings;
  private final Simulated.Part main;
  private final Map<Simulated.Part, Sample> finished = new EnumMap<>(Simulated.Part.class);

  /** Makes the main run at once, unless it is not yet clear which that is. */
  public Samples(Simulated subject, Settings settings) {
    this.subject = subject;
    this.settings = settings;
    main = subject.mainPart(settings.measures());
    if (!settings.measures().isEmpty() || !subject.isAboutItsStart()) {
      of(main);
    }
  }

  public Measure resolve(Measure measure) {
    return subject.resolve(measure);
  }

  /** The run that gives a measure. */
  public Sample of(Measure measure) {
    return of(subject.partFor(measure, settings.measures()));
  }

  public Sample longRun() {
    return of(Simulated.Part.LONG_RUN);
  }

  /** The runs so far, of which there is at least one. The main one comes first. */
  public synchronized List<Sample> soFar() {
    if (finished.isEmpty()) {
      of(main);
    }
    return Stream.concat(Stream.ofNullable(finished.get(main)), finished.values().stream())
        .distinct()
        .toList();
  }

  private synchronized Sample of(Simulated.Part part) {
    return finished.computeIfAbsent(
        part,
        key ->
            subject.run(
                part,
                settings.withMeasures(
                    settings.measures().stream()
                        .filter(measure -> subject.partFor(measure, settings.measures()) == part)
                        .toList())));
  }
}
