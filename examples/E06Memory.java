import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Limited memory. Each packet holds its volume until it leaves, and is refused if that does not
 * fit, so the large ones are lost more often.
 */
public class E06Memory implements Scenario {
  @Override
  public List<Case> cases() {
    Station buffer = Station.servers(1).memory(10).service(Exponential.withRate(1));
    Flow small = Flow.poisson(0.5).named("small").volume(Uniform.between(0, 2));
    Flow large = Flow.poisson(0.3).named("large").volume(Uniform.between(2, 6));
    return List.of(Case.of("shared buffer", Model.of(buffer, small, large)));
  }
}
