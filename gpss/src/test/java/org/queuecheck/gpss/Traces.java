package org.queuecheck.gpss;

import java.util.HashMap;
import java.util.Map;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.report.Figures;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.random.Streams;

/** Runs small programs that are written on one line, with | between the statements. */
final class Traces {
  private Traces() {}

  static GpssModel model(String line) {
    return GpssModel.parse(line.replace(" | ", "\n"));
  }

  /** The figures of the last report. */
  static Map<String, Double> figures(GpssModel model) {
    var last = new HashMap<String, Double>();
    new Interpreter(Content.of(model).program(), new Streams(Generator.XOSHIRO, 1))
        .run(
            machine -> {
              last.clear();
              last.putAll(Figures.of(machine));
            });
    return last;
  }
}
