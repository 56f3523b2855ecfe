package org.queuecheck.analytic.internal.chain.methods;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.EvolvingRule;
import org.queuecheck.analytic.internal.chain.space.LazySpace;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.internal.Text;

/**
 * The probabilities of a rule's states as time passes, period by period.
 *
 * @param <S> the states
 */
public final class Evolution<S> {
  /** Times that are relatively this close are the same. */
  public static final double TIE = 1e-13;

  private static final double HEADROOM = 1.15;
  private static final double MOST_STEPS_AT_ONCE = 4000;
  private static final double MOST_KEPT = 1e7;
  private static final double WORTH_SQUARING = 1e8;

  /** All questions together may take this many times the work that one may. */
  private static final double QUESTIONS = 2;

  /** The probabilities at the end of a stretch of time, and the mean time spent in each state. */
  public record Stretch(Masses end, Masses spent) {}

  private final LazySpace<S> space;
  private final Budget budget;
  private final NavigableMap<Double, Masses> known = new TreeMap<>();
  private double kept;
  private double work;

  /** Takes the error of the rule's probabilities at the start. */
  public Evolution(EvolvingRule<S> rule, Budget budget, Accuracy ofStart) {
    space = new LazySpace<>(rule, budget);
    this.budget = budget;
    var start = new LinkedHashMap<Integer, Double>();
    rule.starts((state, chance) -> start.merge(space.indexOf(state), chance, Double::sum));
    known.put(0.0, Masses.of(start, ofStart));
  }

  public LazySpace<S> space() {
    return space;
  }

  /** The probabilities at a time, after any change that a schedule makes then. */
  public Masses at(double time) {
    Map.Entry<Double, Masses> before = requireNonNull(known.floorEntry(time));
    return keep(time, run(before.getValue(), before.getKey(), time, false).end());
  }

  /** The probabilities at an instant, or their averages over a window. */
  public Masses during(TimeSpan span) {
    if (span.isInstant()) {
      return at(span.from());
    }
    Stretch stretch = run(at(span.from()), span.from(), span.to(), false);
    keep(span.to(), stretch.end());
    return stretch.spent().times(1 / (span.to() - span.from()));
  }

  /** Moves any masses from one time to another, with the rule's copies or without. */
  public Stretch run(Masses start, double from, double to, boolean copying) {
    Masses now = start;
    Masses spent = Masses.NONE;
    double workBefore = work;
    for (double time = from; time < to; ) {
      double change = space.rule().nextChange(time);
      Decline.unless(
          change > time, "the time is too large to tell the steps of the schedule apart");
      double end = Math.min(change, to);
      Stretch part = constant(now, end - time, copying);
      now =
          change <= to * (1 + TIE)
              ? part.end().through(space.change(space.rule().settingsFrom(change)))
              : part.end();
      spent = spent.plus(part.spent());
      time = end;
      charge(3000 + 100.0 * (now.size() + spent.size()));
      // One short period says little about the others.
      if (work - workBefore > budget.work() / 50) {
        requireAffordable((work - workBefore) * (to - from) / (time - from));
      }
    }
    return new Stretch(now, spent);
  }

  private Stretch constant(Masses start, double length, boolean copying) {
    Masses now = start;
    Masses spent = Masses.NONE;
    double rate = 0;
    for (double left = length; left > 0; ) {
      rate = Math.max(Math.max(rate, HEADROOM * fastest(now)), 1e-3 / left);
      double part = Math.min(left, MOST_STEPS_AT_ONCE / rate);
      var attempt = new Uniformizer(space, rate, copying);
      Optional<Stretch> found =
          attempt.run(now, part, sofar -> requireAffordable(sofar + space.work()));
      charge(attempt.work());
      if (found.isPresent()) {
        now = found.get().end();
        spent = spent.plus(found.get().spent());
        left -= part;
        // The fast states may have been left for good.
        double slowing = left > 0 ? Math.min(1, HEADROOM * fastest(now) / rate) : 0;
        double forecast = attempt.work() * slowing * left / part;
        Optional<Stretch> rest =
            copying || forecast < WORTH_SQUARING
                ? Optional.empty()
                : bySquaring(now, left, forecast);
        if (rest.isPresent()) {
          return new Stretch(rest.get().end(), spent.plus(rest.get().spent()));
        }
        requireAffordable(forecast);
      }
      rate = found.isPresent() ? 0 : HEADROOM * HEADROOM * attempt.rateNeeded();
    }
    return new Stretch(now, spent);
  }

  private double fastest(Masses masses) {
    return IntStream.range(0, masses.size())
        .filter(i -> Math.abs(masses.values[i]) >= Masses.NEGLIGIBLE)
        .mapToDouble(i -> Uniformizer.rateFor(space.rates(masses.states[i])))
        .max()
        .orElse(0);
  }

  private Optional<Stretch> bySquaring(Masses start, double length, double otherwise) {
    for (int most = start.size() + start.size() / 2 + 8; most <= Squaring.MOST_STATES; most *= 2) {
      if (10 * Math.pow(start.size(), 3) > otherwise) {
        break;
      }
      var squaring = new Squaring(space, start, most);
      if (squaring.work(length) > Math.min(otherwise / 2, budget.work())) {
        break;
      }
      charge(squaring.work(length));
      Optional<Stretch> found = squaring.run(length);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Masses keep(double time, Masses found) {
    if (!known.containsKey(time)) {
      if (kept + found.size() > MOST_KEPT) {
        known.tailMap(0.0, false).clear();
        kept = 0;
      }
      kept += found.size();
      known.put(time, found);
    }
    return found;
  }

  private void charge(double more) {
    work += more;
    requireAffordable(work / QUESTIONS);
  }

  private void requireAffordable(double needed) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (needed > budget.work()) {
      throw new DeclinedException(
          "its chain is too large or too stiff for so long a time: it would take about "
              + Text.rounded(needed, 1)
              + " multiplications, and the limit is "
              + Text.rounded(budget.work(), 1)
              + ". Ask for an earlier time, or leave out the model's fastest events");
    }
  }
}
