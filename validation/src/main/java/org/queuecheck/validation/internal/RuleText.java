package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;
import org.queuecheck.core.internal.states.Transitions;
import org.queuecheck.validation.CaseResult;

/** A state model in words, with the first states of its diagram. */
final class RuleText {
  private static final int MOST_STATES = 36;
  private static final int MOST_ARROWS = 200;

  private RuleText() {}

  static CaseResult.ModelText of(StateModel<?> model) {
    Specification<?> rule = Specification.of(model);
    return new CaseResult.ModelText(
        model.toString(), "state model", words(rule), diagram(rule), Map.of());
  }

  private static String words(Specification<?> rule) {
    return "It starts in the state "
        + States.text(rule.start())
        + ". "
        + rule.measures().stream()
            .map(
                measure ->
                    "\""
                        + measure
                        + "\" is "
                        + meaning(rule, rule.find(measure).orElseThrow())
                        + ". ")
            .collect(Collectors.joining())
        + "The simulation and the solvers share the rule, so their agreement cannot show that the"
        + " rule is right.";
  }

  private static String meaning(Specification<?> rule, Quantity<?> quantity) {
    if (quantity instanceof Quantity.Frequency<?> frequency) {
      return "the rate of "
          + frequency.events().stream()
              .map(event -> "\"" + event + "\"")
              .collect(Collectors.joining(" and "));
    }
    if (quantity instanceof Quantity.Quotient<?> quotient) {
      return "\""
          + rule.rewards().get(quotient.numerator()).measure()
          + "\" divided by \""
          + rule.rewards().get(quotient.denominator()).measure()
          + "\"";
    }
    return quantity instanceof Quantity.Passage
        ? "a mean first-passage time"
        : quantity.measure().isShare() ? "a share of time" : "a time average";
  }

  private static <S> List<CaseResult.DiagramState> diagram(Specification<S> rule) {
    var transitions = new Transitions<>(rule);
    var states = new ArrayList<>(List.of(rule.start()));
    var diagram = new ArrayList<CaseResult.DiagramState>();
    int drawn = 0;
    for (int index = 0; index < states.size(); index++) {
      S state = states.get(index);
      boolean isEnd =
          rule.rewards().isEmpty()
              && rule.passages().stream().anyMatch(passage -> passage.endsIn(state));
      var arrows = new ArrayList<CaseResult.Arrow>();
      boolean complete = true;
      for (Event<S> event :
          isEnd ? List.<Event<S>>of() : Event.possible(transitions.from(state)).toList()) {
        for (Event.Outcome<S> outcome : event.outcomes()) {
          if (drawn < MOST_ARROWS
              && states.size() < MOST_STATES
              && !states.contains(outcome.next())) {
            states.add(outcome.next());
          }
          int target = states.indexOf(outcome.next());
          if (target >= 0 && drawn++ < MOST_ARROWS) {
            arrows.add(new CaseResult.Arrow(target, event.name(), timing(event), outcome.chance()));
          } else {
            complete = false;
          }
        }
      }
      diagram.add(new CaseResult.DiagramState(States.text(state), arrows, complete));
    }
    return diagram;
  }

  private static String timing(Event<?> event) {
    return event.timer() == null
        ? Text.rounded(event.rate(), 6)
        : "after " + CaseRun.withoutIdentities(event.timer().toString());
  }
}
