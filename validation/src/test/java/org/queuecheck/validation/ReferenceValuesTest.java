package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Holds the default solver, every other solver and the simulation to values computed by other
 * programs. Each simulated figure has a false-alarm rate of 1e-6.
 */
class ReferenceValuesTest {
  private record Reference(
      String name, Measure measure, double value, double accuracy, String model) {}

  @TestFactory
  Stream<DynamicTest> everyMethodMatches(@TempDir Path folder) throws Exception {
    Map<String, List<Reference>> byModel =
        Files.readAllLines(Path.of("src/test/resources/reference-values.csv")).stream()
            .skip(1)
            .map(ReferenceValuesTest::parse)
            .collect(
                Collectors.groupingBy(Reference::model, LinkedHashMap::new, Collectors.toList()));
    Iterator<?> models = compile(byModel.keySet(), folder).iterator();
    return byModel.values().stream()
        .map(
            references -> {
              var model = (Model) models.next();
              return DynamicTest.dynamicTest(
                  references.get(0).name(), () -> check(model, references));
            });
  }

  private static void check(Model model, List<Reference> references) {
    Solution best = Analytic.solve(model);
    List<Solution> all =
        Analytic.solvers().stream().flatMap(solver -> attempt(solver, model)).toList();
    SimulationResult run =
        Simulation.of(model)
            .precision(0.01)
            .measures(references.stream().map(Reference::measure).toArray(Measure[]::new))
            .run();
    assertThat(references)
        .allSatisfy(
            reference -> {
              double allowed = reference.accuracy() * reference.value();
              assertThat(best.get(reference.measure()).value())
                  .isCloseTo(reference.value(), within(allowed));
              all.forEach(
                  solution ->
                      solution
                          .find(reference.measure())
                          .ifPresent(
                              answer ->
                                  assertThat(answer.value())
                                      .as(answer.method())
                                      .isCloseTo(
                                          reference.value(), within(allowed + answer.error()))));
              Estimate estimate = run.get(reference.measure()).withConfidence(1 - 1e-6);
              assertThat(reference.value()).isBetween(estimate.low(), estimate.high());
            });
  }

  private static Stream<Solution> attempt(Solver solver, Model model) {
    try {
      return Stream.of(solver.solve(model));
    } catch (DeclinedException notThisOne) {
      return Stream.empty();
    }
  }

  private static Reference parse(String line) {
    List<String> cells =
        Pattern.compile("\"(?:[^\"]|\"\")*+\"|[^,]+")
            .matcher(line)
            .results()
            .map(cell -> cell.group().replaceAll("^\"|\"$", "").replace("\"\"", "\""))
            .toList();
    return new Reference(
        cells.get(0),
        Measure.parse(cells.get(1)),
        Double.parseDouble(cells.get(2)),
        Double.parseDouble(cells.get(3)),
        cells.get(4));
  }

  /** The file gives each model as a Java expression. */
  private static List<?> compile(Set<String> expressions, Path folder) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Models.java"),
            "import java.util.*; import org.queuecheck.core.*; import"
                + " org.queuecheck.core.distribution.*; public class Models { public static final"
                + " List<Model> ALL = List.of("
                + String.join(",", expressions)
                + "); }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Model.class.getClassLoader())) {
      return (List<?>) loader.loadClass("Models").getField("ALL").get(null);
    }
  }
}
