import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Hysteresis on service. One mechanic looks after six machines. Repairs go twice as fast once one
 * starts with five machines down, until one starts with two or fewer.
 */
public class E03ServiceHysteresis implements Scenario {
  @Override
  public List<Case> cases() {
    Station mechanic =
        Station.servers(1)
            .service(Uniform.between(0, 0.5))
            .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25));
    Flow machines = Flow.closed(6, Exponential.withRate(2));
    return List.of(
        Case.of("six machines", Model.of(mechanic, machines)).measures(Measure.meanBusyPeriod()));
  }
}
