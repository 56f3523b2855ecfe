import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Batches of one, two or three arrive at six places. A batch that does not fit is either split or
 * refused whole, and each rule is a case of its own.
 */
public class E05Batches implements Scenario {
  @Override
  public List<Case> cases() {
    Station station = Station.servers(2).capacity(6).service(Exponential.withRate(1));
    Flow groups = Flow.poisson(1).batches(0.5, 0.3, 0.2);
    return List.of(
        Case.of("one by one", Model.of(station, groups)),
        Case.of("all or none", Model.of(station, groups.wholeBatches())));
  }
}
