import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A negative customer removes an ordinary one. The number present is geometric, as Gelenbe shows in
 * "Product-form queueing networks with negative and positive customers" (1991).
 */
public class E14NegativeCustomers implements Scenario {
  @Override
  public List<Case> cases() {
    double positive = 1.2;
    double negative = 0.5;
    double service = 1;
    StateModel<Integer> queue =
        StateModel.of(
                0,
                (k, events) -> {
                  events.atRate("arrive", positive).to(k + 1);
                  if (k > 0) {
                    events.atRate("serve", service).to(k - 1);
                    events.atRate("remove", negative).to(k - 1);
                  }
                })
            .average("present", k -> k)
            .frequency("removed", "remove");

    double busy = positive / (service + negative);
    return List.of(
        Case.of("one server", queue)
            .claim("Gelenbe", Measure.custom("present"), busy / (1 - busy))
            .claim("Gelenbe", Measure.custom("removed"), negative * busy));
  }
}
