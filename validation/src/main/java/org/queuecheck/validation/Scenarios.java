package org.queuecheck.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.validation.internal.suite.ErlangService;
import org.queuecheck.validation.internal.suite.HyperexponentialPaper;
import org.queuecheck.validation.internal.suite.HystereticInput;
import org.queuecheck.validation.internal.suite.HystereticService;
import org.queuecheck.validation.internal.suite.LimitedVolume;
import org.queuecheck.validation.internal.suite.PapersInGpss;
import org.queuecheck.validation.internal.suite.Textbook;

/** The built-in scenarios. */
public final class Scenarios {
  private Scenarios() {}

  /** The papers' suite: one scenario for each paper, replaying every number that it prints. */
  public static List<Scenario> papers() {
    return List.of(
        new HystereticService(),
        new ErlangService(),
        new HystereticInput(),
        new HyperexponentialPaper(),
        new LimitedVolume());
  }

  /** Every built-in scenario. */
  public static List<Scenario> all() {
    return Stream.concat(papers().stream(), Stream.of(new Textbook(), new PapersInGpss())).toList();
  }

  /**
   * The built-in scenario of this name.
   *
   * @throws IllegalArgumentException if there is none, with the nearest name
   */
  public static Scenario named(String name) {
    List<String> names = all().stream().map(Scenario::name).toList();
    Require.that(
        names.contains(name),
        "There is no built-in scenario \"%s\". %sUse one of %s.",
        name,
        names.stream()
            .filter(known -> likeness(name, known) > 0.3)
            .max(Comparator.comparingDouble(known -> likeness(name, known)))
            .map(nearest -> "Did you mean " + nearest + "? ")
            .orElse(""),
        String.join(", ", names));
    return all().get(names.indexOf(name));
  }

  /**
   * Dice's coefficient of the pairs of adjacent letters, which forgives typos and missing words.
   */
  private static double likeness(String typed, String known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    long shared =
        IntStream.range(1, lower.length())
            .filter(end -> known.contains(lower.substring(end - 1, end + 1)))
            .count();
    return 2.0 * shared / (lower.length() + known.length() - 2);
  }
}
