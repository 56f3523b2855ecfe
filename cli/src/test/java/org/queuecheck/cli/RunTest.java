package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.reports.Reports;
import org.queuecheck.validation.CaseResult;

/** Scenarios as users write and save them. Their cases have no model, so nothing is random. */
class RunTest {
  static final String IMPORTS = "import java.util.*; import org.queuecheck.validation.*;\r\n";

  @TempDir Path folder;

  static String scenario(String name, String members) {
    return "class "
        + name
        + " implements Scenario {\r\n"
        + members
        + "\r\npublic List<Case> cases() { return List.of(Case.withoutModel(\"c\")); } }\r\n";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(Object... arguments) {
    return Invocation.of(
        Stream.concat(Stream.of("run", "--out", folder), Arrays.stream(arguments)).toArray());
  }

  private List<String> scenariosRun() throws IOException {
    return Reports.read(folder.resolve("results.json")).cases().stream()
        .map(CaseResult::scenario)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAnyEncoding(String encoding, boolean mark) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("01 other.java"),
            (mark ? "\uFEFF" : "") + "package a.b;" + IMPORTS + "public " + scenario("Größe", ""),
            Charset.forName(encoding));
    assertThat(run(file).exit()).isZero();
    assertThat(scenariosRun()).containsExactly("Größe");
  }

  @Test
  void takesACodePage() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("A.java"),
            IMPORTS + scenario("Очередь", ""),
            Charset.forName("windows-1251"));
    assertThat(run(file).err()).contains("--encoding");
    assertThat(run(file, "--encoding", "cp1251").exit()).isZero();
    assertThat(scenariosRun()).containsExactly("Очередь");
  }

  @Test
  void runsSourcesAndClassesInTheOrderGiven() throws IOException {
    Path compiled = write("M.java", "package p;" + IMPORTS + scenario("M", ""));
    Path classes = folder.resolve("classes");
    ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", classes.toString(), compiled.toString());
    Path last = write("Z.java", IMPORTS + scenario("Z", "int n = Helper.N;"));
    Invocation run =
        run(
            last,
            "p.M",
            write("A.java", IMPORTS + scenario("A", "")),
            write("Helper.java", "class Helper { static int N; }"),
            last,
            "--classpath",
            classes);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(scenariosRun()).containsExactly("Z", "M", "A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A() { Integer.parseInt(\"x\"); }",
        "static int n = Integer.parseInt(\"x\");",
        "int n = missing;"
      })
  void namesTheUsersLine(String member) throws IOException {
    Path file = write("A.java", IMPORTS + scenario("A", member));
    Invocation run = run(file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("A.java:3").doesNotContain("\tat ");
    assertThat(run(file, "--verbose").err()).contains("\tat ");
  }

  @Test
  void explainsWhatIsNotAScenario() throws IOException {
    assertThat(run(folder.resolve("Gone.java")).err()).contains("no file", "Gone.java");
    assertThat(run(folder).err()).contains("is a folder");
    assertThat(run("p.Gone").err()).contains("no class p.Gone");
    assertThat(run("java.lang.String").err()).contains("implements Scenario");
    assertThat(run(write("A.java", IMPORTS + scenario("A", "A(int n) {}"))).err())
        .contains("without parameters");
  }

  @Test
  void runningOutOfMemoryIsThree() throws IOException {
    Invocation run =
        run(write("A.java", IMPORTS + scenario("A", "long[] all = new long[Integer.MAX_VALUE];")));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("Out of memory");
  }
}
