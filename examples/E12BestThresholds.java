import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Search;

/**
 * The thresholds that lose the least of the second flow, with a mean wait under 2 and a gate that
 * shuts at most once in four units of time. The solvers search, and the run confirms the winner.
 */
public class E12BestThresholds implements Scenario {
  @Override
  public List<Case> cases() {
    return List.of(
        Search.of(point -> server(point.get("onAt"), point.get("offAt")))
            .over("onAt", 1, 20)
            .over("offAt", 0, 19)
            .atMost(Measure.meanWait(), 2)
            .atMost(Measure.switchRate(), 0.25)
            .minimize(Measure.loss().forFlow("second"))
            .bestCase());
  }

  private static Model server(int onAt, int offAt) {
    return Model.of(
        Station.servers(3).service(Exponential.withRate(1)),
        Flow.poisson(0.5).named("first").batches(0.5, 0.3, 0.2),
        Flow.poisson(4)
            .named("second")
            .batches(0.2, 0.3, 0.5)
            .blockedBy(Hysteresis.onAt(onAt).offAt(offAt)));
  }
}
