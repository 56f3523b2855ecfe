import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * Each service uses one item of a stock under an (r, Q) policy, and customers who find no stock are
 * lost. The formulas are from Schwarz, Sauer, Daduna, Kulik and Szekli, "M/M/1 queueing systems
 * with inventory" (2006).
 */
public class E16Inventory implements Scenario {
  record Shop(int customers, int stock) {}

  @Override
  public List<Case> cases() {
    double rate = 0.7;
    double deliveryRate = 0.2;
    int reorderAt = 2;
    int order = 6;
    StateModel<Shop> shop =
        StateModel.of(
                new Shop(0, order),
                (s, events) -> {
                  if (s.stock() > 0) {
                    events.atRate("arrive", rate).to(new Shop(s.customers() + 1, s.stock()));
                  }
                  if (s.stock() > 0 && s.customers() > 0) {
                    events.atRate("serve", 1).to(new Shop(s.customers() - 1, s.stock() - 1));
                  }
                  if (s.stock() <= reorderAt) {
                    events
                        .atRate("deliver", deliveryRate)
                        .to(new Shop(s.customers(), s.stock() + order));
                  }
                })
            .average("customers", Shop::customers)
            .probability("sold out", s -> s.stock() == 0)
            .meanTimeUntil("first sold out", s -> s.stock() == 0);

    double leadDemand = rate / deliveryRate;
    double soldOut = leadDemand / (order * Math.pow(1 + 1 / leadDemand, reorderAt) + leadDemand);
    return List.of(
        Case.of("lost sales", shop)
            .claim("Schwarz et al.", Measure.custom("customers"), rate / (1 - rate))
            .claim("Schwarz et al.", Measure.custom("sold out"), soldOut));
  }
}
