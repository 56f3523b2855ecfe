package org.queuecheck.analytic.internal.network;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Flow;

/**
 * All population vectors, from nobody to every customer of the closed flows, numbered in mixed
 * radix. The complement of number i is number size - 1 - i.
 */
final class Populations {
  private final List<Flow> flows;
  private final int[] strides;

  Populations(List<Flow> closedFlows) {
    flows = closedFlows;
    strides = new int[flows.size() + 1];
    strides[0] = 1;
    for (int i = 0; i < flows.size(); i++) {
      strides[i + 1] = strides[i] * (flows.get(i).sources() + 1);
    }
  }

  List<Flow> flows() {
    return flows;
  }

  int size() {
    return strides[flows.size()];
  }

  int customers() {
    return flows.stream().mapToInt(Flow::sources).sum();
  }

  /** How much one more customer of a flow adds to a population's number. */
  int stride(int flow) {
    return strides[flow];
  }

  /** A value for each closed flow, in their order. */
  double[] byFlow(ToDoubleFunction<Flow> value) {
    return flows.stream().mapToDouble(value).toArray();
  }

  /** Turns the counts of one population into those of the next. */
  void next(int[] counts) {
    for (int i = 0; i < counts.length && ++counts[i] > flows.get(i).sources(); i++) {
      counts[i] = 0;
    }
  }
}
