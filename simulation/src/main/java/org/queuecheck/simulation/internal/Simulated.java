package org.queuecheck.simulation.internal;

import java.util.List;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.internal.rules.RuleExperiment;
import org.queuecheck.simulation.internal.rules.RuleInTime;
import org.queuecheck.simulation.internal.time.ModelInTime;
import org.queuecheck.simulation.internal.time.TimeSample;

/** What is simulated: how its measures are spelt, and which run gives each. */
public interface Simulated {
  /** The runs that a simulation can consist of. */
  enum Part {
    LONG_RUN,
    IN_TIME,
    /** A state model's passages, where they must not depend on its having a steady state. */
    PASSAGES
  }

  /** A measure in its one spelling. It refuses one that means nothing for the model. */
  Measure resolve(Measure measure);

  /** The run that gives a measure, if these others have been announced. */
  Part partFor(Measure measure, List<Measure> announced);

  /** The run that is made first, and whose length the result states. */
  default Part mainPart(List<Measure> announced) {
    return announced.stream().anyMatch(Measure::isInTime) ? Part.IN_TIME : Part.LONG_RUN;
  }

  /**
   * Whether it is likely to be there for its figures in time, and may well have no steady state.
   */
  boolean isAboutItsStart();

  Sample run(Part part, Settings settings);

  static Simulated of(Model model) {
    return new OfModel(model);
  }

  static Simulated of(StateModel<?> model) {
    return new OfRule<>(Specification.of(model));
  }

  /** Stations and flows. */
  record OfModel(Model model) implements Simulated {
    @Override
    public Measure resolve(Measure measure) {
      return Measures.resolve(model, measure);
    }

    @Override
    public Part partFor(Measure measure, List<Measure> announced) {
      return measure.isInTime() ? Part.IN_TIME : Part.LONG_RUN;
    }

    @Override
    public boolean isAboutItsStart() {
      return model.features().contains(Feature.STARTING_CUSTOMERS)
          || Schedules.of(model)
              .anyMatch(
                  schedule -> schedule.cycle().isEmpty() || Schedules.longRunMean(schedule) == 0);
    }

    @Override
    public Sample run(Part part, Settings settings) {
      return part == Part.IN_TIME
          ? new TimeSample(new ModelInTime(model), settings)
          : Planner.run(new ModelExperiment(model.longRun(), settings), settings);
    }
  }

  /** A state model. */
  record OfRule<S>(Specification<S> model) implements Simulated {
    @Override
    public Measure resolve(Measure measure) {
      return model.resolve(measure);
    }

    @Override
    public Part partFor(Measure measure, List<Measure> announced) {
      if (measure.isInTime()) {
        return Part.IN_TIME;
      }
      return announced.stream().anyMatch(Measure::isInTime)
              && model.find(measure).filter(Quantity.Passage.class::isInstance).isPresent()
          ? Part.PASSAGES
          : Part.LONG_RUN;
    }

    @Override
    public boolean isAboutItsStart() {
      return false;
    }

    @Override
    public Sample run(Part part, Settings settings) {
      return part == Part.IN_TIME
          ? new TimeSample(new RuleInTime<>(model.checkedInTime()), settings)
          : Planner.run(
              new RuleExperiment<>(
                  part == Part.PASSAGES ? model.withPassagesOnly() : model, settings),
              settings);
    }
  }
}
