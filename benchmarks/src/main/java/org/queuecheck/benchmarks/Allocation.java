package org.queuecheck.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.queuecheck.core.Model;

/**
 * What a simulation allocates, from the difference between a short and a long run.
 *
 * @param perEvent bytes for each further event
 * @param total bytes in the whole long run, which bound the memory that it needs
 */
record Allocation(double perEvent, long total) {
  private record Run(long bytes, long events) {}

  static Allocation of(Model model, double horizon) {
    // The first run pays for loading classes and compiling.
    run(model, horizon / 4);
    Run brief = run(model, horizon / 4);
    Run full = run(model, horizon);
    return new Allocation(
        (double) (full.bytes() - brief.bytes()) / (full.events() - brief.events()), full.bytes());
  }

  private static Run run(Model model, double horizon) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    long events = Contender.singleRun(model, horizon).run().events();
    return new Run(threads.getCurrentThreadAllocatedBytes() - before, events);
  }
}
