package org.queuecheck.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CalendarTest {
  private record Event(double time, int id) {}

  @Property(tries = 200, seed = "1")
  void ordersAsAStableSortDoes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var calendar = new Calendar(true);
    var expected = new ArrayList<Event>();
    for (int id = 0; id < 300; id++) {
      int action = expected.isEmpty() ? 0 : random.nextInt(5);
      if (action < 3) {
        add(new Event(random.nextInt(20), id), calendar, expected);
      } else if (action == 3) {
        assertThat(new Event(calendar.firstTime(), calendar.openFirst()))
            .isEqualTo(expected.remove(0));
        if (random.nextBoolean()) {
          add(new Event(random.nextInt(20), id), calendar, expected);
        }
        calendar.closeHole();
      } else {
        Event event = expected.remove(random.nextInt(expected.size()));
        assertThat(calendar.cancel(event.id())).isEqualTo(event.time());
      }
    }
  }

  private static void add(Event event, Calendar calendar, List<Event> expected) {
    calendar.add(event.time(), event.id());
    expected.add(event);
    expected.sort(Comparator.comparingDouble(Event::time));
  }
}
