import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A solver of your own is judged beside the built-in ones. It reads the model, and either answers
 * or declines with a reason. This one is Erlang's loss formula.
 */
public class E08OwnSolver implements Scenario {
  @Override
  public List<Case> cases() {
    Station lines = Station.servers(5).capacity(5).service(Lognormal.withMeanAndCv(1, 1.5));
    return List.of(
        Case.of("five lines", Model.of(lines, Flow.poisson(4))).solver(new ErlangLoss()));
  }

  /** The share of calls lost in M/G/n/n, which depends on the service law by its mean alone. */
  static class ErlangLoss implements Solver {
    @Override
    public String name() {
      return "erlang-loss";
    }

    @Override
    public Solution solve(Model model) {
      Station station = model.stations().get(0);
      Flow flow = model.flows().get(0);
      int servers = station.serverCount();
      Distribution service = station.serviceOf(flow.name()).orElseThrow().given(0);

      // Rebuilding the model from what the formula uses shows up any feature that it would ignore.
      Model plain =
          Model.of(
              Station.servers(servers).capacity(servers).service(service), Flow.open(flow.gaps()));
      if (!model.equals(plain) || !(flow.gaps() instanceof Exponential)) {
        throw new DeclinedException("it needs Poisson arrivals and no waiting room");
      }

      double load = service.mean() / flow.gaps().mean();
      double loss = 1;
      for (int n = 1; n <= servers; n++) {
        loss = load * loss / (n + load * loss);
      }
      Answer answer = Answer.exact(name(), loss, 1e-12 * loss);
      return measure -> measure.equals(Measure.loss()) ? Optional.of(answer) : Optional.empty();
    }
  }
}
