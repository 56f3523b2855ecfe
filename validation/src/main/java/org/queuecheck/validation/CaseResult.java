package org.queuecheck.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Schedule;

/**
 * All that was found for one case.
 *
 * @param model its model; null for a case without one
 * @param run the size of its simulation; null if there was none
 * @param declined each solver that did not take the model, with its reason
 * @param warnings what to know before relying on the figures
 * @param failure why the case, or a part of it, could not be run; null if all of it was
 * @param point its place in a sweep; null if it is in none
 */
public record CaseResult(
    String scenario,
    String name,
    @Nullable ModelText model,
    @Nullable Run run,
    List<Row> rows,
    Map<String, String> declined,
    List<String> warnings,
    @Nullable String failure,
    @Nullable SweepPoint point) {
  /**
   * A model as a Java expression, in Kendall's notation, and in words.
   *
   * @param diagram the first states of a state model, its start first; empty for other models
   * @param schedules the model's schedules, each under a name for a chart
   */
  public record ModelText(
      String java,
      String kendall,
      String words,
      List<DiagramState> diagram,
      Map<String, Schedule> schedules) {
    public ModelText {
      diagram = List.copyOf(diagram);
      schedules = Collections.unmodifiableMap(new LinkedHashMap<>(schedules));
    }

    /** A model without a diagram or a schedule. */
    public ModelText(String java, String kendall, String words) {
      this(java, kendall, words, List.of(), Map.of());
    }
  }

  /**
   * A state of a transition diagram, with the arrows that leave it.
   *
   * @param complete false if it has further arrows, which are not drawn
   */
  public record DiagramState(String name, List<Arrow> arrows, boolean complete) {
    public DiagramState {
      arrows = List.copyOf(arrows);
    }
  }

  /**
   * One outcome of an event.
   *
   * @param target the place of the next state in the diagram
   * @param timing the event's rate, or its timer's distribution
   */
  public record Arrow(int target, String event, String timing, double chance) {}

  /** The size of a simulation: the replications, the length of each, and the events of all. */
  public record Run(int replications, double warmUp, double horizon, long events) {}

  public CaseResult {
    rows = List.copyOf(rows);
    declined = Collections.unmodifiableMap(new LinkedHashMap<>(declined));
    warnings = List.copyOf(warnings);
  }

  /** The number of figures with this verdict. */
  public long count(Verdict verdict) {
    return rows.stream().filter(row -> row.verdict().equals(Optional.of(verdict))).count();
  }
}
