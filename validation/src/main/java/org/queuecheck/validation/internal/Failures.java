package org.queuecheck.validation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.queuecheck.core.UnstableModelException;

/** Puts an exception into one line for a user. */
public final class Failures {
  private static final List<String> NOT_THE_USERS =
      List.of(
          "java.",
          "jdk.",
          "sun.",
          "org.queuecheck.",
          "org.apache.",
          "org.apfloat.",
          "umontreal.",
          "picocli.",
          "org.junit.");

  private Failures() {}

  /** The message, and the line of the user's own code that it came from, if any. */
  public static String describe(Throwable failure) {
    if (failure instanceof CancellationException interrupted) {
      throw interrupted;
    }
    StackTraceElement[] frames = failure.getStackTrace();
    boolean ours =
        failure instanceof IllegalArgumentException
            && frames.length > 0
            && frames[0].getClassName().startsWith("org.queuecheck.");
    String message = ours ? String.valueOf(failure.getMessage()) : failure.toString();
    return message
        + Arrays.stream(frames)
            .filter(frame -> NOT_THE_USERS.stream().noneMatch(frame.getClassName()::startsWith))
            .findFirst()
            .filter(frame -> !(failure instanceof UnstableModelException))
            .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
  }
}
