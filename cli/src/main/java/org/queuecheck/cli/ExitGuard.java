package org.queuecheck.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * Keeps the exit code out of the hands of users' code, where System.exit(0) would turn a failing
 * run into a pass. A security manager could refuse the call, but newer JDKs have none. So a
 * shutdown hook looks at who is ending the JVM, and overrules all but the command and a signal.
 */
final class ExitGuard {
  private static volatile Runnable rescue = () -> {};
  private static volatile boolean finished;

  private ExitGuard() {}

  /** Runs a command, and exits with its code. */
  static void exitAfter(IntSupplier command, PrintWriter err) {
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(main, err), "queuecheck-stop"));
    int code = command.getAsInt();
    finished = true;
    System.exit(code);
  }

  /** Sets what must be done before the JVM ends, whatever ends it. */
  static void beforeExit(Runnable action) {
    rescue = action;
  }

  private static void shutDown(Thread main, PrintWriter err) {
    boolean overrule = !finished;
    Optional<StackTraceElement> caller = Optional.empty();
    try {
      Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
      if (!overrule) {
        stacks.remove(main);
      }
      caller = stacks.values().stream().flatMap(stack -> callerOfExit(stack).stream()).findFirst();
      overrule =
          caller.isPresent()
              || (overrule && stacks.values().stream().noneMatch(ExitGuard::handlesSignal));
      rescue.run();
      if (overrule) {
        err.println(
            "Error: System.exit was called"
                + caller.map(frame -> " at " + frame).orElse("")
                + ", which cut the run short. Remove the call, or throw an exception instead.");
        err.flush();
      }
    } finally {
      if (overrule) {
        Runtime.getRuntime().halt(Exit.CASE_NOT_RUN);
      }
    }
  }

  private static Optional<StackTraceElement> callerOfExit(StackTraceElement[] stack) {
    List<StackTraceElement> frames =
        Arrays.stream(stack)
            .dropWhile(
                frame ->
                    !frame.getClassName().equals("java.lang.Runtime")
                        || !frame.getMethodName().equals("exit"))
            .toList();
    return frames.stream()
        .filter(frame -> !"java.base".equals(frame.getModuleName()))
        .findFirst()
        .or(() -> frames.stream().findFirst());
  }

  private static boolean handlesSignal(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .anyMatch(frame -> frame.getClassName().startsWith("java.lang.Terminator"));
  }
}
