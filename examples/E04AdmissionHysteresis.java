import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Hysteresis on admission. A server refuses new calls from the moment it holds eight messages until
 * it is down to four, but always takes the messages of calls in progress.
 */
public class E04AdmissionHysteresis implements Scenario {
  @Override
  public List<Case> cases() {
    Station server = Station.servers(2).service(Exponential.withRate(1));
    Flow inProgress = Flow.poisson(0.6).named("in progress");
    Flow newCalls = Flow.poisson(1.5).named("new").blockedBy(Hysteresis.onAt(8).offAt(4));
    return List.of(Case.of("overload control", Model.of(server, inProgress, newCalls)));
  }
}
