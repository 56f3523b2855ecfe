package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * A limited memory, in which each customer occupies its volume until it leaves. Volumes are counted
 * in whole units, so that their sum is exact and cannot drift.
 */
final class Memory implements Feature.RoomLimit, Feature.PresenceListener {
  /** Lets three volumes of 0.1 fit into a memory of 0.3. */
  static final double MARGIN = 1e-12;

  private static final double UNITS = 0x1p60;
  private static final long LIMIT = (long) (UNITS * (1 + MARGIN));

  private final double unitsPerVolume;
  private long used;

  private Memory(double size) {
    unitsPerVolume = UNITS / size;
  }

  static Optional<Feature> of(Features.Context context) {
    double size = context.station().memory();
    return Double.isFinite(size) ? Optional.of(new Memory(size)) : Optional.empty();
  }

  @Override
  public boolean hasRoom(double[] volumes, int count) {
    long free = LIMIT - used;
    for (int i = 0; i < count && free >= 0; i++) {
      free -= units(volumes[i]);
    }
    return free >= 0;
  }

  @Override
  public void admitted(Customer customer, CustomerClass type) {
    used += units(customer.volume);
  }

  @Override
  public void left(Customer customer, CustomerClass type) {
    used -= units(customer.volume);
  }

  @Override
  public void sync(Snapshot state) {
    used = state.sync(used);
  }

  private long units(double volume) {
    return Math.min((long) (volume * unitsPerVolume), 2 * LIMIT);
  }
}
