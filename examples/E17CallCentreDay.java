import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Search;

/**
 * A call centre's day, in minutes. A search finds the least staff for each hour with which at most
 * a fifth of that hour's callers wait longer than 20 seconds.
 */
public class E17CallCentreDay implements Scenario {
  private static final double[] CALLS_PER_MINUTE = {1.5, 3, 4.5, 4, 2.5, 3.5, 3, 1};
  private static final Measure LATE = Measure.waitTail(1 / 3.0);

  private static Schedule hourly(double[] values) {
    Schedule schedule = Schedule.of(values[0]);
    for (int hour = 1; hour < values.length; hour++) {
      schedule = schedule.from(60 * hour, values[hour]);
    }
    return schedule;
  }

  private static Model day(double[] staff) {
    return Model.of(
        Station.servers(hourly(staff)).service(Exponential.withMean(5)),
        Flow.poisson(hourly(CALLS_PER_MINUTE)).patience(Exponential.withMean(3)));
  }

  private static Measure lateIn(int hour) {
    return LATE.between(60 * hour, 60 * (hour + 1));
  }

  private static double[] followedBy(double[] staff, int agents) {
    double[] longer = Arrays.copyOf(staff, staff.length + 1);
    longer[staff.length] = agents;
    return longer;
  }

  /** Each hour inherits the queue of the hour before, so the hours are staffed in order. */
  private static double[] leastStaff() {
    double[] staff = {};
    for (int hour = 0; hour < CALLS_PER_MINUTE.length; hour++) {
      double[] earlier = staff;
      int load = (int) (5 * CALLS_PER_MINUTE[hour]);
      Search search =
          Search.of(point -> day(followedBy(earlier, point.get("agents"))))
              .over("agents", load - 3, load + 5)
              .atMost(lateIn(hour), 0.2);
      staff = followedBy(earlier, search.bestPoint().get("agents"));
    }
    return staff;
  }

  @Override
  public List<Case> cases() {
    return List.of(
        Case.of("Monday", day(leastStaff()))
            .measures(Measure.meanQueue().over(0, 480, 97))
            .measures(
                IntStream.range(0, CALLS_PER_MINUTE.length)
                    .mapToObj(E17CallCentreDay::lateIn)
                    .toArray(Measure[]::new)));
  }
}
