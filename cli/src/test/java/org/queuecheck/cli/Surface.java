package org.queuecheck.cli;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What users can rely on in the QueueCheck that is on the class path, one promise a line. A later
 * release may add lines and must lose none. It uses only released classes, so it runs on any jar.
 */
final class Surface {
  private Surface() {}

  /** Prints the promises or, given a package, only its signatures. */
  public static void main(String[] arguments) {
    (arguments.length == 0 ? promises() : signaturesIn(arguments[0])).forEach(System.out::println);
  }

  static SortedSet<String> promises() {
    SortedSet<String> lines = signaturesIn("org.queuecheck");
    // The module for Spark is optional, and has a list of its own.
    lines.removeIf(line -> line.startsWith("spark."));
    commands(new CommandLine(Main.class).getCommandSpec()).forEach(lines::add);
    Analytic.solvers().forEach(solver -> lines.add("solver " + solver.name()));
    Scenarios.all().forEach(scenario -> lines.add("scenario " + scenario.name()));
    Arrays.stream(Format.values()).forEach(format -> lines.add("file " + format.fileName()));
    var nothing =
        new Results("", new Results.Settings(0, 0, false, Generator.XOSHIRO), true, List.of());
    String[] columns = Reports.render(nothing, Format.CSV).strip().split(",", -1);
    IntStream.range(0, columns.length)
        .forEach(index -> lines.add("csv column " + (index + 1) + " " + columns[index]));
    return lines;
  }

  private static SortedSet<String> signaturesIn(String prefix) {
    var lines = new TreeSet<String>();
    try (ScanResult scan = new ClassGraph().acceptPackages(prefix).enableClassInfo().scan()) {
      scan.getAllClasses()
          .filter(type -> type.getName().startsWith(prefix))
          .filter(type -> !type.getName().contains(".internal."))
          .loadClasses()
          .forEach(type -> Signatures.of(type).forEach(lines::add));
    }
    return lines;
  }

  private static Stream<String> commands(CommandSpec command) {
    String name = "command " + command.qualifiedName();
    return Stream.of(
            Stream.of(name),
            command.positionalParameters().stream()
                .map(operand -> name + " operand " + operand.index()),
            command.options().stream()
                .flatMap(
                    option ->
                        Arrays.stream(option.names())
                            .map(flag -> flag + (option.arity().max() > 0 ? " VALUE" : "")))
                .map(flag -> name + " " + flag),
            command.subcommands().values().stream()
                .flatMap(child -> commands(child.getCommandSpec())))
        .flatMap(lines -> lines);
  }
}
