package org.queuecheck.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/**
 * Keeps the exit code out of the hands of users' code, where System.exit(0) would turn a failing
 * run into a pass. A security manager could refuse the call, but newer JDKs have none. So a
 * shutdown hook looks at who is ending the JVM, and overrules all but the command and a signal.
 */
final class ExitGuard {
  private static final long NANOSECONDS_BETWEEN_LOOKS = 200_000_000;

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
    // Read first, as the command finishes during the rescue.
    boolean expected = finished;
    Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
    if (expected) {
      stacks.remove(main);
    }
    Optional<StackTraceElement> caller = callerOfExit(stacks);
    boolean signalled = stacks.values().stream().anyMatch(ExitGuard::handlesSignal);
    try {
      rescue.run();
    } finally {
      if (caller.isPresent() || !(expected || signalled)) {
        overrule(caller, err);
      }
    }
    var watcher = new Thread(() -> watchOtherHooks(main, err), "queuecheck-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** A user's shutdown hook that exits would wait for itself for ever. */
  private static void watchOtherHooks(Thread main, PrintWriter err) {
    while (true) {
      LockSupport.parkNanos(NANOSECONDS_BETWEEN_LOOKS);
      Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
      stacks.remove(main);
      callerOfExit(stacks).ifPresent(caller -> overrule(Optional.of(caller), err));
    }
  }

  private static void overrule(Optional<StackTraceElement> caller, PrintWriter err) {
    try {
      err.println(
          "Error: System.exit or Runtime.halt was called"
              + caller.map(frame -> " at " + frame).orElse("")
              + ". Remove the call, or throw an exception instead.");
      err.flush();
    } finally {
      Runtime.getRuntime().halt(Exit.CASE_NOT_RUN);
    }
  }

  private static Optional<StackTraceElement> callerOfExit(Map<Thread, StackTraceElement[]> stacks) {
    return stacks.values().stream().flatMap(stack -> callerOfExit(stack).stream()).findFirst();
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
