package org.queuecheck.cli;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import org.queuecheck.validation.internal.Failures;

/** Calls into a user's scenario, and reports what it throws as bad input, with the user's line. */
final class UserCode {
  private UserCode() {}

  static <T> T call(Callable<T> code) {
    try {
      return code.call();
    } catch (OutOfMemoryError exhausted) {
      throw exhausted;
    } catch (Exception | Error thrown) {
      Throwable cause = unwrap(thrown);
      if (cause instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new BadInput(
          Failures.describe(cause)
              + (cause instanceof NoClassDefFoundError
                  ? ". Add its folder or jar to --classpath."
                  : ""),
          cause);
    }
  }

  private static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    boolean wrapper =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError;
    return wrapper && cause != null ? unwrap(cause) : thrown;
  }
}
