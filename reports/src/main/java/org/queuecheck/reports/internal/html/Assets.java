package org.queuecheck.reports.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style sheets and scripts beside this class, as elements to put in a page. */
public final class Assets {
  private Assets() {}

  public static String styles(String... names) {
    return inline("style", names);
  }

  public static String scripts(String... names) {
    return inline("script", names);
  }

  private static String inline(String tag, String... names) {
    return Stream.of(names)
        .map(name -> "<" + tag + ">" + read(name) + "</" + tag + ">")
        .collect(Collectors.joining("\n"));
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
