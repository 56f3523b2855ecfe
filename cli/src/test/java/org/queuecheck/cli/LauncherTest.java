package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher in a small checkout, with scripts standing in for java and mvn. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SOURCE = "my checkout/core/src/main/A.java";

  /** Like Maven, it packs all that is in the classes folder. */
  private static final String MAVEN =
      """
      echo build | tee -a ../builds
      sleep "${BUILD_SECONDS:-0}"
      ! grep -rq broken core/src/main || exit 1
      mkdir -p core/target/classes cli/target
      cp core/src/main/* core/target/classes
      cat core/target/classes/* >cli/target/queuecheck.jar
      """;

  private static final String JAVA =
      """
      printf '%s|' "$(pwd -P)" "$@"
      while [ "$1" != -jar ]; do shift; done
      cat "$2"
      exit 7
      """;

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  private record Result(int exit, String out, String err) {}

  @BeforeEach
  void makeCheckout() throws IOException {
    folder = folder.toRealPath();
    write("my checkout/pom.xml", "parent");
    write("my checkout/core/pom.xml", "core");
    write("my checkout/examples/gpss/model.gps", "START 1");
    write(SOURCE, "first");
    writeScript("my checkout/queuecheck", Files.readString(Path.of("../queuecheck")));
    writeScript("tools/mvn", MAVEN);
    writeScript("my jdk/bin/java", JAVA);
    writeScript("my jdk/bin/javac", "");
    write("my jdk/release", "JAVA_VERSION=\"17.0.2\"\n");
    Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../my checkout/queuecheck"));
    Files.createSymbolicLink(folder.resolve("qc"), folder.resolve("tools/link"));
    environment.put("JAVA_HOME", folder + "/my jdk");
    environment.put("PATH", folder + "/tools:" + System.getenv("PATH"));
  }

  @Test
  void passesOnTheFolderOptionsArgumentsAndExitCode() throws Exception {
    environment.put("JAVA_OPTS", "-Xmx1g *");
    Result result = finish(start("run", "my file.java", ""));
    assertThat(result.out())
        .isEqualTo(
            "%1$s|-XX:+UseSerialGC|-XX:-UseCompressedOops|-Xmx1g|*|-jar|%1$s/my"
                + " checkout/cli/target/queuecheck.jar|run|my file.java||first",
            folder);
    assertThat(result.exit()).isEqualTo(7);
  }

  @Test
  void leavesTheCollectorToAUserWhoPicksOne() throws Exception {
    environment.put("JAVA_OPTS", "-XX:+UseG1GC");
    assertThat(launch().out()).contains("G1").doesNotContain("Serial");
  }

  @Test
  void rebuildsExactlyWhenTheSourcesDiffer() throws Exception {
    launch();
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(write(SOURCE, "other"), FileTime.fromMillis(0));
    assertThat(launch().out()).endsWith("|other");
    Path added = write("my checkout/core/src/main/B.java", "+added");
    assertThat(launch().out()).endsWith("|other+added");
    Files.delete(added);
    assertThat(launch().out()).endsWith("|other");
    write("my checkout/core/pom.xml", "changed");
    launch();
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(5);
  }

  @Test
  void neverRunsAnOldJarAfterAFailedBuild() throws Exception {
    launch();
    write(SOURCE, "broken");
    assertRefuses("the build failed");
    assertRefuses("the build failed");
    write(SOURCE, "first");
    assertThat(launch().out()).endsWith("|first");
  }

  @Test
  void twoLaunchersShareOneBuild() throws Exception {
    environment.put("BUILD_SECONDS", "1");
    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).out()).endsWith("|first");
    }
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
  }

  @Test
  void takesOverTheLockOfALauncherThatDied() throws Exception {
    Process ended = start();
    finish(ended);
    Files.createSymbolicLink(
        folder.resolve("my checkout/target/launcher.lock"), Path.of(Long.toString(ended.pid())));
    write(SOURCE, "other");
    assertThat(launch().out()).endsWith("|other");
  }

  @Test
  void saysWhatIsWrongWithTheJdk() throws Exception {
    Files.delete(folder.resolve("my jdk/bin/javac"));
    assertRefuses("without a compiler");
    write("my jdk/release", "JAVA_VERSION=\"1.8.0_392\"\n");
    assertRefuses("is 1.8.0_392. Install JDK 17");
    environment.put("JAVA_HOME", folder + "/nowhere");
    assertRefuses("nowhere) has no bin/java");
  }

  private void assertRefuses(String message) throws Exception {
    Result result = launch();
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
    assertThat(result.exit()).isEqualTo(3);
  }

  private Result launch() throws Exception {
    return finish(start());
  }

  private Process start(String... arguments) throws IOException {
    var builder =
        new ProcessBuilder(Stream.concat(Stream.of("./qc"), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Result finish(Process process) throws Exception {
    return new Result(
        process.waitFor(),
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  private void writeScript(String name, String text) throws IOException {
    assertThat(write(name, "#!/bin/sh\n" + text).toFile().setExecutable(true)).isTrue();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
