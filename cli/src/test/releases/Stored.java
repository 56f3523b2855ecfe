import java.util.ArrayList;
import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Scenarios;
import org.queuecheck.validation.Sweep;

/** Cases that between them use every field of results.json. Add one for each new field. */
public class Stored implements Scenario {
  @Override
  public List<Case> cases() {
    var cases =
        new ArrayList<>(
            Sweep.of("staffing")
                .over("rate", 1.5)
                .over("servers", 0, 1, 2)
                .plot(Measure.meanWait())
                .cases((rate, servers) -> queue(rate, (int) servers)));
    cases.add(Case.of("overloaded", queue(2, 1)));
    cases.add(
        Case.of("Erlang’s \"wait\"", queue(0.5, 1))
            .measures(Measure.p(90), Measure.custom("unknown"))
            .claim("wrong", Measure.meanWait(), 2));
    cases.add(Case.withoutModel("no model"));
    // A paper's table brings printed values, errata and the steps of an approximation.
    cases.add(Scenarios.named("hyperexponential").cases().get(0));
    cases.add(Scenarios.named("hysteretic-service").cases().get(0));
    return cases;
  }

  private static Model queue(double rate, int servers) {
    return Model.of(Station.servers(servers).service(Exponential.withMean(1)), Flow.poisson(rate));
  }
}
