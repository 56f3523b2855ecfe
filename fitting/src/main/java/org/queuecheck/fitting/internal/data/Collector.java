package org.queuecheck.fitting.internal.data;

import java.util.List;

/** Turns the selected rows into durations. */
interface Collector {

  void add(Row row);

  int size();

  Data finish(char separator, List<String> notes);
}
