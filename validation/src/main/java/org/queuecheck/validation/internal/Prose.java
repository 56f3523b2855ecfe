package org.queuecheck.validation.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.Model;

/** A model in words. */
record Prose(Model model) {
  String text() {
    return Stream.concat(
            model.stations().stream()
                .flatMap(station -> new StationProse(model, station).sentences()),
            model.flows().stream().flatMap(flow -> new FlowProse(model, flow).sentences()))
        .collect(Collectors.joining(". ", "", "."));
  }
}
