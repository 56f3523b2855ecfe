package org.queuecheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Markdown page, as far as its Java code, links and headings go. */
record DocsPage(Path path, String text) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");

  /** A type with a body. An empty record can stand among statements. */
  private static final Pattern TYPE =
      Pattern.compile(
          "(?m)^(?:(?:public|final|abstract) )*(?:class|record|interface|enum) (\\w+)(?!.*\\{}$)");

  private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]+;");
  private static final Pattern LINK =
      Pattern.compile("(?m)(?:\\]\\(|^\\[[^\\]]+\\]: +|(?:src|href)=\")([^)\\s\"]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final List<String> USUAL_PACKAGES =
      List.of(
          "java.nio.file",
          "java.util",
          "java.util.stream",
          "org.junit.jupiter.api",
          "org.queuecheck.core",
          "org.queuecheck.core.distribution",
          "org.queuecheck.simulation",
          "org.queuecheck.analytic",
          "org.queuecheck.gpss",
          "org.queuecheck.validation",
          "org.queuecheck.reports");

  static DocsPage read(Path path) throws IOException {
    return new DocsPage(path, Files.readString(path));
  }

  /**
   * The Java sources by class name: whole classes as they are, and all fragments in one method.
   * Each line keeps the number that it has on the page.
   */
  Map<String, String> sources() {
    var sources = new LinkedHashMap<String, String>();
    var imports = new StringBuilder();
    USUAL_PACKAGES.forEach(name -> imports.append("import " + name + ".*;"));
    var fragments = new StringBuilder();
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      if (!block.group(1).equals("java")) {
        continue;
      }
      String code = block.group(2).stripIndent();
      int linesBefore = lineEnds(text.substring(0, block.start(2)));
      Matcher type = TYPE.matcher(code);
      if (type.find()) {
        sources.merge(type.group(1), "\n".repeat(linesBefore) + code, String::concat);
      } else {
        IMPORT.matcher(code).results().forEach(line -> imports.append(line.group()));
        fragments
            .append("\n".repeat(linesBefore - lineEnds(fragments)))
            .append(IMPORT.matcher(code).replaceAll(""));
      }
    }
    sources.put(
        "Fragments",
        imports + "class Fragments { void run() throws Exception {" + fragments + "}}");
    return sources;
  }

  /** The relative links whose file or heading does not exist. */
  List<String> brokenLinks() throws IOException {
    var broken = new ArrayList<String>();
    Matcher link = LINK.matcher(prose().replaceAll("`[^`\\n]*`", ""));
    while (link.find()) {
      if (!link.group(1).matches("[a-z]+:.*") && !resolves(link.group(1))) {
        broken.add(link.group(1));
      }
    }
    return broken;
  }

  private boolean resolves(String link) throws IOException {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? path : path.resolveSibling(parts[0]);
    return Files.exists(target) && (parts.length == 1 || read(target).anchors().contains(parts[1]));
  }

  private List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(
            heading ->
                heading
                    .group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d_ -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  private static int lineEnds(CharSequence text) {
    return (int) text.chars().filter(character -> character == '\n').count();
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }
}
