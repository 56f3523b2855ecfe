package org.queuecheck.fitting.internal.data;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** Splits the next rows on another thread, while this one takes the values out of the last. */
final class ReadAhead {
  private static final int BATCH_CHARACTERS = 1 << 19;

  /** What a cell takes in memory beside its text, in characters. */
  private static final int OVERHEAD = 16;

  private ReadAhead() {}

  static void forEach(Iterator<Row> rows, Consumer<Row> action) {
    for (List<Row> batch = next(rows); !batch.isEmpty(); ) {
      CompletableFuture<List<Row>> coming = CompletableFuture.supplyAsync(() -> next(rows));
      batch.forEach(action);
      try {
        batch = coming.join();
      } catch (CompletionException wrapped) {
        throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
      }
    }
  }

  private static List<Row> next(Iterator<Row> rows) {
    var batch = new ArrayList<Row>();
    for (int size = 0; size < BATCH_CHARACTERS && rows.hasNext(); size += OVERHEAD) {
      Row row = rows.next();
      batch.add(row);
      for (String cell : row.cells()) {
        size += OVERHEAD + cell.length();
      }
    }
    return batch;
  }
}
