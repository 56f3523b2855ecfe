package org.queuecheck.gpss.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.report.SavedReport;
import org.queuecheck.gpss.internal.text.Program;

/**
 * What a {@link GpssModel} holds.
 *
 * @param saved the reports to hold it against
 */
public record Content(Program program, String text, List<SavedReport> saved) {
  private static final AtomicReference<Function<GpssModel, Content>> ACCESS =
      new AtomicReference<>();

  /** Called once, by {@link GpssModel}. */
  public static void grant(Function<GpssModel, Content> reader) {
    ACCESS.set(reader);
  }

  public static Content of(GpssModel model) {
    return Objects.requireNonNull(ACCESS.get()).apply(model);
  }

  /** What a reader should know of how the program is understood. */
  public List<String> notes() {
    return Pattern.compile("(?im)^[^;*\\n]*\\blognormal\\s*\\(").matcher(text).find()
        ? List.of(
            "Lognormal(stream, locate, scale, shape) is read as locate + exp(Z), where Z is normal"
                + " with mean scale and standard deviation shape.")
        : List.of();
  }
}
