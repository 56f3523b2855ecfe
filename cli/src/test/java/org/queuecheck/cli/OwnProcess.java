package org.queuecheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs the command in a JVM of its own, for tests that end it or fill its memory. */
final class OwnProcess {
  private OwnProcess() {}

  /** Starts the command, with its errors among its output. */
  static Process start(String heap, Object... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Xmx" + heap,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName()),
                    Arrays.stream(arguments))
                .map(Object::toString)
                .toList())
        .redirectErrorStream(true)
        .start();
  }

  static Invocation finish(Process process) throws IOException, InterruptedException {
    try {
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Invocation(process.waitFor(), text, text);
    } finally {
      process.destroyForcibly();
    }
  }
}
