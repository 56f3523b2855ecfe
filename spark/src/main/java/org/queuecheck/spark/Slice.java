package org.queuecheck.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.queuecheck.simulation.Workers;

/** An executor's share of a job: it runs the tasks at some positions, and packs their results. */
final class Slice implements FlatMapFunction<Iterator<Integer>, byte[]> {
  private final byte[] packedTasks;
  private final Map<String, byte[]> classFiles;

  Slice(byte[] packedTasks, Map<String, byte[]> classFiles) {
    this.packedTasks = packedTasks;
    this.classFiles = classFiles;
  }

  @Override
  public Iterator<byte[]> call(Iterator<Integer> positions) {
    try {
      List<Workers.Task<?>> tasks = Parcel.open(packedTasks, new ShippedClasses(classFiles));
      var results = new ArrayList<byte[]>();
      positions.forEachRemaining(
          position -> results.add(Parcel.of(tasks.get(position).run()).bytes()));
      return results.iterator();
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      throw new TaskFailure(failure);
    }
  }
}
