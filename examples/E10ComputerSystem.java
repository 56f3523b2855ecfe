import java.util.List;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;

/**
 * A closed network: 20 users whose requests go back and forth between a shared processor and two
 * disks. A measure with "@" belongs to one station, and one without is end to end.
 */
public class E10ComputerSystem implements Scenario {
  @Override
  public List<Case> cases() {
    Station cpu =
        Station.servers(1)
            .named("cpu")
            .discipline(Discipline.PROCESSOR_SHARING)
            .service(Lognormal.withMeanAndCv(0.07, 1.5));
    Station disks = Station.servers(2).named("disk").service(Exponential.withMean(0.2));
    Route route = Route.startAt("cpu").link("cpu", "disk", 0.6).link("disk", "cpu", 1);
    Flow users = Flow.closed(20, Exponential.withMean(4)).route(route);
    return List.of(
        Case.of("twenty users", Model.of(List.of(cpu, disks), users))
            .measures(Measure.parse("p(0)@disk"), Measure.responseQuantile(0.95)));
  }
}
