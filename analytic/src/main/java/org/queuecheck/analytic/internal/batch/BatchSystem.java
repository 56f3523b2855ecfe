package org.queuecheck.analytic.internal.batch;

import java.util.ArrayList;
import java.util.List;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Text;

/**
 * A model of this package's family. Time is counted in mean service times.
 *
 * @param model the model as it was given
 * @param serviceRate the rate of one server, in the model's unit of time
 * @param inputs the flows in the model's order
 * @param gate the switch that the gated flows share; without any, one that nobody heeds
 * @param spare the service capacity that the ungated flows leave over
 */
record BatchSystem(
    Model model, double serviceRate, List<Input> inputs, Hysteresis gate, double spare) {
  private static final int MOST_TABLE_ENTRIES = 4_000_000;

  /** Declines a model of another family, or one without a steady state. */
  static BatchSystem of(Model model) {
    Shape shape = new Shape(model);
    double serviceRate = shape.serviceRate();
    List<Hysteresis> gates =
        model.flows().stream().flatMap(flow -> flow.gate().stream()).distinct().toList();
    Decline.unless(gates.size() <= 1, "it needs the same thresholds for all gated flows");
    var inputs = new ArrayList<Input>();
    for (Flow flow : model.flows()) {
      inputs.add(Input.of(flow, serviceRate));
      Decline.above(MOST_TABLE_ENTRIES, tableEntries(inputs), "batch sizes over all flows");
    }
    double ungated =
        inputs.stream().filter(input -> !input.isGated()).mapToDouble(Input::offered).sum();
    double load = ungated / shape.servers();
    Decline.unless(
        load < 1 - 1e-13,
        "it needs a steady state, and the load of the ungated flows is " + Text.rounded(load, 6));
    return new BatchSystem(
        model,
        serviceRate,
        inputs,
        gates.isEmpty() ? Hysteresis.onAt(1).offAt(0) : gates.get(0),
        shape.servers() - ungated);
  }

  /** The sum over the flows of the largest batch, in which a geometric law counts as 1. */
  static int tableEntries(List<Input> inputs) {
    return inputs.stream().mapToInt(input -> input.sizes().last() + 1).sum();
  }

  Station station() {
    return model.stations().get(0);
  }

  int servers() {
    return station().serverCount();
  }

  /** The rate of departures with so many present. */
  int busy(int present) {
    return Math.min(present, servers());
  }

  List<Input> ungated() {
    return inputs.stream().filter(input -> !input.isGated()).toList();
  }

  List<Input> gated() {
    return inputs.stream().filter(Input::isGated).toList();
  }

  /**
   * Declines unless the flows are those of the paper: one never refused, and one cut at the gate.
   */
  BatchSystem withTwoFlows() {
    Decline.unless(
        inputs.size() == 2 && gated().size() == 1,
        "it needs two flows, one of them with hysteresis on admission");
    Input second = gated().get(0);
    Decline.unless(
        second.isCut() || !second.flow().hasBatches(), "it takes no whole batches at the gate");
    return this;
  }

  /**
   * The relative error up to a level. The rounding of the rates alone grows so, whatever the
   * method.
   */
  double relativeError(double level) {
    return 1e-11 + 1e-15 * (level + (4.0 + tableEntries(inputs) / 4.0) * servers() / spare);
  }
}
