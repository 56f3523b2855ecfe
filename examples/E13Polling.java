import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * One server empties each of two queues in turn, and takes time to switch between them. The formula
 * is that of symmetric exhaustive polling in Takagi, Analysis of Polling Systems (1986).
 */
public class E13Polling implements Scenario {
  /** The customers at the queue that the server is at or on its way to, and at the other. */
  record Queues(int here, int there, boolean switching) {
    /** The server stays while there is work, and otherwise heads for the other queue. */
    static Queues next(int here, int there) {
      return here > 0 ? new Queues(here, there, false) : new Queues(there, 0, true);
    }
  }

  @Override
  public List<Case> cases() {
    double rate = 0.25;
    Distribution service = Uniform.between(0.5, 1.5);
    Distribution switchover = Deterministic.of(0.5);
    StateModel<Queues> polling =
        StateModel.of(
                new Queues(0, 0, true),
                (s, events) -> {
                  events
                      .atRate("arrive", 2 * rate)
                      .to(0.5, new Queues(s.here() + 1, s.there(), s.switching()))
                      .to(0.5, new Queues(s.here(), s.there() + 1, s.switching()));
                  if (s.switching()) {
                    events.after("switch", switchover).to(Queues.next(s.here(), s.there()));
                  } else {
                    events.after("serve", service).to(Queues.next(s.here() - 1, s.there()));
                  }
                })
            .average("waiting", s -> s.here() + s.there() - (s.switching() ? 0 : 1))
            .frequency("arrivals", "arrive")
            .ratio("wait", "waiting", "arrivals");

    double load = 2 * rate * service.mean();
    double wait =
        (2 * rate * service.moment(2) + switchover.mean() * (2 - load)) / (2 * (1 - load));
    return List.of(Case.of("two queues", polling).claim("Takagi", Measure.custom("wait"), wait));
  }
}
