package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;

/** The code in the README and under docs/ compiles, and their links lead somewhere. */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  static List<DocsPage> pages() throws IOException {
    var pages = new ArrayList<>(List.of(DocsPage.read(ROOT.resolve("README.md"))));
    try (var files = Files.newDirectoryStream(ROOT.resolve("docs"), "*.md")) {
      for (Path file : files) {
        pages.add(DocsPage.read(file));
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeCompiles(DocsPage page) throws IOException {
    assertThat(compilerErrors(page)).as("Errors in %s, by its line numbers", page).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolve(DocsPage page) throws IOException {
    assertThat(page.brokenLinks()).as("Broken links in %s", page).isEmpty();
  }

  @Test
  void everySolverIsDocumented() throws IOException {
    assertThat(
            Files.readString(ROOT.resolve("docs/solvers.md"))
                + Files.readString(ROOT.resolve("docs/time.md")))
        .contains(
            Analytic.solvers().stream().map(solver -> "| `" + solver.name() + "` |").toList());
  }

  @Test
  void wrongCodeIsFoundAtItsLine() throws IOException {
    var page =
        new DocsPage(
            folder.resolve("page.md"),
            """
            ```java
            Flow flow = Flow.poisson(1);
            ```
            ```java
            flow.noSuchSetting();
            ```
            ```java
            class WithoutImports { Flow flow; }
            ```
            """);
    assertThat(compilerErrors(page))
        .contains("WithoutImports.java:8:", "Fragments.java:5:")
        .doesNotContain("Fragments.java:2:");
  }

  @Test
  void missingFilesAndHeadingsAreFound() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("page.md"),
            "# A title\n[a](page.md#a-title) [b](#other) ![c](none.png) [d](https://example.org)");
    assertThat(DocsPage.read(file).brokenLinks()).containsExactly("#other", "none.png");
  }

  private String compilerErrors(DocsPage page) throws IOException {
    var arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    for (Map.Entry<String, String> source : page.sources().entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    return status == 0 ? "" : messages.toString(Charset.defaultCharset());
  }
}
