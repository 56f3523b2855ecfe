package org.queuecheck.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CustomerQueueTest {
  @Property(tries = 100, seed = "1")
  void behavesAsAListDoes(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var customers = new CustomerPool(10_000, IllegalStateException::new);
    var line = new CustomerQueue(customers);
    var expected = new ArrayList<Customer>();
    for (int i = 0; i < 2000; i++) {
      switch (random.nextInt(expected.isEmpty() ? 5 : 9)) {
        case 0, 1, 2 -> {
          expected.add(customers.acquire());
          line.addLast(expected.get(expected.size() - 1));
        }
        case 3, 4 -> {
          expected.add(0, customers.acquire());
          line.addFirst(expected.get(0));
        }
        case 5 -> assertThat(line.takeFirst()).isSameAs(expected.remove(0));
        case 6 -> assertThat(line.takeLast()).isSameAs(expected.remove(expected.size() - 1));
        case 7 -> assertThat(expected.remove(line.takeAny(random::nextLong))).isTrue();
        default -> line.remove(expected.remove(random.nextInt(expected.size())));
      }
    }
    var left = new ArrayList<Customer>();
    line.forEach(left::add);
    assertThat(left).isEqualTo(expected);
  }
}
