import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A distribution of your own needs only its distribution function and its mean. The simulator and
 * the solvers derive the rest.
 */
public class E07OwnDistribution implements Scenario {
  @Override
  public List<Case> cases() {
    Station mechanic = Station.servers(1).service(new Ramp(1));
    Flow machines = Flow.closed(4, Exponential.withRate(0.5));
    return List.of(Case.of("ramp repairs", Model.of(mechanic, machines)));
  }

  /** The law whose density rises in a straight line from 0 to the longest time. */
  record Ramp(double longest) implements Distribution {
    @Override
    public double cdf(double x) {
      return Math.min(1, x * x / (longest * longest));
    }

    @Override
    public double mean() {
      return 2 * longest / 3;
    }

    // Optional: without it, every draw is a search in the distribution function.
    @Override
    public double quantile(double p) {
      return longest * Math.sqrt(p);
    }
  }
}
