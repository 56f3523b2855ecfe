import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/** The M/M/3 queue. Describe it once, and it is simulated, solved and cross-checked. */
public class E01ManyServers implements Scenario {
  @Override
  public List<Case> cases() {
    Station desks = Station.servers(3).service(Exponential.withRate(1));
    Flow customers = Flow.poisson(2);
    return List.of(Case.of("three desks", Model.of(desks, customers)));
  }
}
