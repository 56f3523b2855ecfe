package org.queuecheck.reports.internal.html;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Text;
import org.queuecheck.validation.CaseResult;

/** The first states of a transition diagram, as diagram.js draws them. */
public record DiagramView(List<CaseResult.DiagramState> states) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A state in the column of the fewest events that lead to it from the start. */
  record Node(String name, int column, boolean complete) {}

  /** All arrows from one state to another, briefly and in full. */
  record Link(int source, int target, String label, String text) {}

  /** One arrow as a line of a table. */
  public record Transition(String from, String event, String timing, String chance, String to) {}

  public String json() {
    int[] columns = new int[states.size()];
    var links = new ArrayList<Link>();
    for (int source = 0; source < states.size(); source++) {
      Map<Integer, List<CaseResult.Arrow>> byTarget =
          states.get(source).arrows().stream()
              .collect(
                  Collectors.groupingBy(
                      CaseResult.Arrow::target, LinkedHashMap::new, Collectors.toList()));
      for (Map.Entry<Integer, List<CaseResult.Arrow>> entry : byTarget.entrySet()) {
        int target = entry.getKey();
        columns[target] =
            target > source && columns[target] == 0 ? columns[source] + 1 : columns[target];
        links.add(
            new Link(
                source, target, joined(entry.getValue(), true), joined(entry.getValue(), false)));
      }
    }
    List<Node> nodes =
        IntStream.range(0, states.size())
            .mapToObj(i -> new Node(states.get(i).name(), columns[i], states.get(i).complete()))
            .toList();
    return JSON.valueToTree(new TreeMap<>(Map.of("nodes", nodes, "links", links))).toString();
  }

  public List<Transition> transitions() {
    return states.stream()
        .flatMap(
            state ->
                state.arrows().stream()
                    .map(
                        arrow ->
                            new Transition(
                                state.name(),
                                arrow.event(),
                                arrow.timing(),
                                Text.rounded(arrow.chance(), 6),
                                states.get(arrow.target()).name())))
        .toList();
  }

  public String caption() {
    return (states.stream().allMatch(CaseResult.DiagramState::complete)
            ? "All " + Overview.counted(states.size(), "state") + "."
            : "The first "
                + Overview.counted(states.size(), "state")
                + ". Dashed ones have further events.")
        + " The start is on the left. An arrow shows its event's rate, or nothing for a timer, and"
        + " any probability in brackets. Compare it with your own diagram.";
  }

  private static String joined(List<CaseResult.Arrow> arrows, boolean brief) {
    return arrows.stream()
        .map(
            arrow ->
                arrow.event()
                    + (brief && arrow.timing().startsWith("after ") ? "" : " " + arrow.timing())
                    + (arrow.chance() == 1 ? "" : " (" + Text.rounded(arrow.chance(), 3) + ")"))
        .collect(Collectors.joining(", "));
  }
}
