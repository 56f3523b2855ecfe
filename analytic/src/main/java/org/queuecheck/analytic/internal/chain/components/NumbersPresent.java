package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.MatrixGeometric;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * The distributions of the numbers present in a steady state, each gathered when first asked for.
 */
final class NumbersPresent {
  private final Parts parts;
  private final SteadyState<State> steady;
  private final Map<Integer, Map<List<Integer>, Double>> joint = new HashMap<>();

  /** By station and then by flow, with all of them first. */
  private final double[][][] shares;

  private boolean gathered;

  NumbersPresent(Parts parts, SteadyState<State> steady) {
    this.parts = parts;
    this.steady = steady;
    shares = new double[1 + parts.stations().size()][1 + parts.model().flows().size()][0];
  }

  /** A probability or a standard deviation, if the chain tells the measure's flows apart. */
  Optional<Amount> of(Measure measure) {
    Model model = parts.model();
    int station = measure.station().map(model::stationIndex).orElse(Rewards.ALL);
    int flow =
        model.flows().size() == 1
            ? Rewards.ALL
            : measure.flow().map(model::flowIndex).orElse(Rewards.ALL);
    double[] numbers = measure.arguments();
    if (numbers.length > 1
        ? !parts.families().areSeparate()
        : flow != Rewards.ALL && parts.families().relatives(flow).length > 1) {
      return Optional.empty();
    }
    if (steady instanceof MatrixGeometric<State> unlimited) {
      return Optional.of(
          numbers.length == 0
              ? deviation(unlimited.varianceOfLevel(), 0)
              : share(
                  unlimited.probability((int) numbers[0]),
                  unlimited.relativeErrorAt((int) numbers[0])));
    }
    double relative = steady.accuracy().relative();
    if (numbers.length > 1) {
      return Optional.of(
          share(
              jointAt(station)
                  .getOrDefault(
                      Arrays.stream(numbers).mapToObj(number -> (int) number).toList(), 0.0),
              relative));
    }
    double[] p = distribution(station, flow);
    if (numbers.length == 1) {
      return Optional.of(share(numbers[0] < p.length ? p[(int) numbers[0]] : 0, relative));
    }
    double mean = Figures.expectation(p, k -> k);
    return Optional.of(deviation(Figures.expectation(p, k -> (k - mean) * (k - mean)), p.length));
  }

  /** The shares of time with each number in all, as far as they count. */
  double[] total() {
    return steady instanceof MatrixGeometric<State> unlimited
        ? unlimited.probabilities(1e-12, 20_000)
        : distribution(Rewards.ALL, Rewards.ALL).clone();
  }

  private Amount share(double value, double relative) {
    return new Amount(value, relative * Math.abs(value) + steady.accuracy().absolute());
  }

  private Amount deviation(double variance, double range) {
    double value = Math.sqrt(Math.max(0, variance));
    double further = steady.accuracy().absolute() * range * range;
    return new Amount(
        value,
        steady.accuracy().relative() * value
            + (further == 0 ? 0 : further / Math.max(value, Math.sqrt(further))));
  }

  private double[] distribution(int station, int flow) {
    if (!gathered) {
      gathered = true;
      int[][] most = new int[shares.length][shares[0].length];
      forEach(
          (numbers, share) -> {
            for (int place = 0; place < numbers.length; place++) {
              for (int scope = 0; scope < numbers[place].length; scope++) {
                int number = numbers[place][scope];
                most[place][scope] = Math.max(most[place][scope], number);
                if (number >= shares[place][scope].length) {
                  shares[place][scope] = Arrays.copyOf(shares[place][scope], 2 * number + 1);
                }
                shares[place][scope][number] += share;
              }
            }
          });
      for (int place = 0; place < shares.length; place++) {
        for (int scope = 0; scope < shares[place].length; scope++) {
          shares[place][scope] = Arrays.copyOf(shares[place][scope], most[place][scope] + 1);
        }
      }
    }
    return shares[1 + station][1 + flow];
  }

  private Map<List<Integer>, Double> jointAt(int station) {
    return joint.computeIfAbsent(
        station,
        key -> {
          var found = new HashMap<List<Integer>, Double>();
          forEach(
              (numbers, share) ->
                  found.merge(
                      Arrays.stream(numbers[1 + station]).skip(1).boxed().toList(),
                      share,
                      Double::sum));
          return found;
        });
  }

  /** Gives each state's numbers present, laid out as the shares are. */
  private void forEach(ObjDoubleConsumer<int[][]> action) {
    boolean hasForks = parts.hasForks();
    steady.forEach(
        (state, share, expiries) -> {
          int[][] numbers = new int[shares.length][shares[0].length];
          for (int station = 0; station < parts.stations().size(); station++) {
            Customers customers = parts.at(station).customers;
            for (int scope = 0; scope < numbers[0].length; scope++) {
              int family = scope - 1;
              numbers[1 + station][scope] =
                  state
                      .at(station)
                      .countWhere(
                          code -> family == Rewards.ALL || customers.kind(code).family() == family);
              numbers[0][scope] += numbers[1 + station][scope];
            }
          }
          for (int scope = 0; hasForks && scope < numbers[0].length; scope++) {
            numbers[0][scope] -= (int) parts.spareCopies(state, scope - 1);
          }
          action.accept(numbers, state.takesTime() ? share : 0);
        });
  }
}
