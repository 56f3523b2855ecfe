package org.queuecheck.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The standard streams, and what they can show. */
enum Terminal {
  OUTPUT(1),
  ERROR(2);

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final int descriptor;

  Terminal(int descriptor) {
    this.descriptor = descriptor;
  }

  /**
   * Writes UTF-8 in every locale, except to a Windows console, which has a code page of its own.
   */
  PrintWriter writer() {
    Console console = WINDOWS ? console() : null;
    return new PrintWriter(
        this == OUTPUT ? System.out : System.err,
        true,
        console == null ? StandardCharsets.UTF_8 : console.charset());
  }

  /**
   * Java knows only whether input and output are both a terminal; Linux tells it for each stream.
   */
  boolean isInteractive() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return console() != null;
    }
  }

  /** The old Windows console, which sets neither variable, would print the escape codes as text. */
  boolean showsColour() {
    return !isSet("NO_COLOR")
        && (!WINDOWS || isSet("WT_SESSION") || isSet("TERM"))
        && isInteractive();
  }

  private static boolean isSet(String variable) {
    return !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
  }

  /** Since Java 22 there may be a console without a terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static @Nullable Console console() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console)
          ? console
          : null;
    } catch (ReflectiveOperationException before22) {
      return console;
    }
  }
}
