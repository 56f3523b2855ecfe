package org.queuecheck.simulation.internal;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.queuecheck.simulation.Simulation;

/** Lets other modules simulate subjects of their own, without a public way to do so. */
public final class Simulations {
  private static final AtomicReference<Function<Simulated, Simulation>> FACTORY =
      new AtomicReference<>();

  private Simulations() {}

  /** Called once, by {@link Simulation}. */
  public static void grant(Function<Simulated, Simulation> factory) {
    FACTORY.set(factory);
  }

  public static Simulation of(Simulated subject) {
    try {
      MethodHandles.lookup().ensureInitialized(Simulation.class);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("Simulation is a public class.", impossible);
    }
    return Objects.requireNonNull(FACTORY.get()).apply(subject);
  }
}
