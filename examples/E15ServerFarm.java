import java.util.List;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Idle servers are switched off, and are set up again one at a time. That adds one setup time to
 * the response time of M/M/n: see Gandhi, Harchol-Balter and Adan, "Server farms with setup costs"
 * (2010).
 */
public class E15ServerFarm implements Scenario {
  record Farm(int jobs, int on) {}

  @Override
  public List<Case> cases() {
    int servers = 4;
    double rate = 2.5;
    double setupRate = 0.5;
    StateModel<Farm> farm =
        StateModel.of(
                new Farm(0, 0),
                (s, events) -> {
                  events.atRate("arrive", rate).to(new Farm(s.jobs() + 1, s.on()));
                  events
                      .atRate("finish", s.on())
                      .to(new Farm(s.jobs() - 1, Math.min(s.on(), s.jobs() - 1)));
                  if (s.on() < Math.min(s.jobs(), servers)) {
                    events.atRate("set up", setupRate).to(new Farm(s.jobs(), s.on() + 1));
                  }
                })
            .average("jobs", Farm::jobs)
            .frequency("throughput", "finish")
            .ratio("response", "jobs", "throughput")
            .frequency("setups", "set up");

    Model alwaysOn =
        Model.of(Station.servers(servers).service(Exponential.withRate(1)), Flow.poisson(rate));
    double response = Analytic.solve(alwaysOn).get(Measure.meanResponse()).value() + 1 / setupRate;
    return List.of(
        Case.of("staggered setup", farm)
            .claim("decomposition", Measure.custom("response"), response));
  }
}
