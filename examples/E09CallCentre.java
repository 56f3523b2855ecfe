import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A call centre with 12 agents, 30 lines and callers who hang up. Times are in minutes. Service
 * levels are tails and quantiles of the wait, and are gathered when a case asks for them.
 */
public class E09CallCentre implements Scenario {
  @Override
  public List<Case> cases() {
    Station agents = Station.servers(12).capacity(30).service(Exponential.withMean(4));
    Flow calls = Flow.poisson(2.5);
    Measure[] serviceLevels = {Measure.waitTail(20.0 / 60), Measure.waitQuantile(0.95)};
    return List.of(
        Case.of("patient callers", Model.of(agents, calls)).measures(serviceLevels),
        Case.of("callers who hang up", Model.of(agents, calls.patience(Exponential.withMean(3))))
            .measures(serviceLevels));
  }
}
