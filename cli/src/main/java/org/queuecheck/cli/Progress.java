package org.queuecheck.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how far a run is: a bar on a terminal, and otherwise a line for each quarter. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 60;
  private static final int QUARTERS = 4;

  private final PrintWriter err;
  private final int total;
  private final @Nullable ProgressBar bar;
  private int done;

  Progress(PrintWriter err, int total, boolean interactive) {
    this.err = err;
    this.total = total;
    err.println("Running " + total + (total == 1 ? " case." : " cases."));
    bar =
        interactive
            ? new ProgressBarBuilder()
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(err, line), WIDTH))
                .build()
            : null;
  }

  void step() {
    done++;
    if (bar != null) {
      bar.step();
    } else if (total >= 2 * QUARTERS && done * QUARTERS / total > (done - 1) * QUARTERS / total) {
      err.println("Finished " + done + " of " + total + ".");
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      redraw(err, " ".repeat(WIDTH) + "\r");
    }
  }

  private static void redraw(PrintWriter err, String line) {
    err.print("\r" + line);
    err.flush();
  }
}
