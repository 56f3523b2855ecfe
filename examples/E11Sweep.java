import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Sweep;

/**
 * A sweep over one parameter gives a curve, and one over two gives a heat map. The points where the
 * servers cannot keep up are marked as unstable.
 */
public class E11Sweep implements Scenario {
  @Override
  public List<Case> cases() {
    List<Case> curve =
        Sweep.of("load curve")
            .over("rate", 0.2, 0.4, 0.6, 1.2)
            .plot(Measure.meanWait())
            .cases(
                rate -> queue(rate, 1),
                (point, rate) -> point.claim("M/M/1", Measure.meanWait(), rate / (1 - rate)));
    List<Case> grid =
        Sweep.of("staffing")
            .over("rate", 0.6, 1.1)
            .over("servers", 1, 2)
            .plot(Measure.meanWait())
            .cases((rate, servers) -> queue(rate, (int) servers));
    return Stream.concat(curve.stream(), grid.stream()).toList();
  }

  private static Model queue(double rate, int servers) {
    return Model.of(Station.servers(servers).service(Exponential.withMean(1)), Flow.poisson(rate));
  }
}
