package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** Decides who may enter a station, and counts the customers present. */
final class Admission {
  private final int capacity;
  private final double[] oneVolume = new double[1];
  private @Nullable Features features;
  private int number;

  Admission(int capacity) {
    this.capacity = capacity;
  }

  void install(@Nullable Features installed) {
    features = installed;
  }

  int number() {
    return number;
  }

  /** Whether a customer who arrives from outside the system may try to enter. */
  boolean acceptsArrival(CustomerClass type) {
    return features == null || features.acceptsArrival(type);
  }

  /** Whether customers with the first {@code count} of these volumes fit in together. */
  boolean hasRoom(double[] volumes, int count) {
    return count <= capacity - number && (features == null || features.hasRoom(volumes, count));
  }

  boolean hasRoom(double volume) {
    oneVolume[0] = volume;
    return hasRoom(oneVolume, 1);
  }

  /** Counts a customer in if there is room, and says whether there was. */
  boolean admit(Customer customer, CustomerClass type) {
    if (features == null) {
      return takePlace();
    }
    oneVolume[0] = customer.volume;
    if (!features.hasRoom(oneVolume, 1) || !takePlace()) {
      return false;
    }
    features.admitted(customer, type);
    return true;
  }

  /** Counts one more if the capacity allows, and says whether it did. */
  boolean takePlace() {
    if (number == capacity) {
      return false;
    }
    number++;
    return true;
  }

  void freePlace() {
    number--;
  }

  void release(Customer customer, CustomerClass type) {
    freePlace();
    if (features != null) {
      features.left(customer, type);
    }
  }

  void sync(Snapshot state) {
    number = state.sync(number);
  }
}
