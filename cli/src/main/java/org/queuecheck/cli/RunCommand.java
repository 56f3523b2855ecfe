package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a user's scenarios. */
@Command(name = "run", description = "Runs your own scenarios, or GPSS World models.")
final class RunCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE.java|CLASS|MODEL",
      description =
          "Source files with scenarios and their helpers, names of compiled scenarios, or GPSS"
              + " models.")
  private List<String> targets = List.of();

  @Option(
      names = {"--classpath", "--class-path", "-cp"},
      paramLabel = "PATH",
      description = "Folders and jars of compiled classes, as for java.")
  private List<String> classpath = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of source files that are not Unicode, such as windows-1251.")
  private @Nullable Charset encoding;

  @Option(
      names = "--against",
      paramLabel = "REPORT",
      description =
          "A report that GPSS World saved. Says whether it could have come from the model.")
  private @Nullable String against;

  @Mixin private StartOption start = new StartOption();

  @Mixin private CheckOptions options = new CheckOptions();

  @Override
  int run(CommandLine command) throws IOException {
    List<String> models = targets.stream().distinct().filter(GpssFiles::isModel).toList();
    List<Scenario> scenarios = new ArrayList<>();
    GpssFiles gpss = GpssFiles.read(models, start, against);
    if (!models.isEmpty()) {
      scenarios.add(gpss);
    }
    targets = targets.stream().filter(target -> !models.contains(target)).toList();
    if (targets.isEmpty()) {
      return options.run(scenarios, command);
    }
    List<Path> libraries = BadInput.ifRefused(() -> UserClasses.entries(classpath));
    var sources = new LinkedHashMap<String, SourceFile>();
    for (String target : targets) {
      if (isFile(target)) {
        sources.put(
            target,
            BadInput.ifRefused(
                () -> SourceFile.read(BadInput.path(target), encoding, command.getErr())));
      }
    }
    List<SourceCompiler.Output> compiled =
        sources.isEmpty() ? List.of() : compile(sources.values(), libraries);
    try (var classes = new UserClasses(libraries, compiled)) {
      var types = new LinkedHashSet<Class<?>>();
      for (String target : targets) {
        SourceFile source = sources.get(target);
        types.addAll(
            source == null ? List.of(classes.scenarioNamed(target)) : classes.scenariosIn(source));
      }
      scenarios.addAll(instantiate(types, command.getErr()));
      return options.run(scenarios, command);
    }
  }

  /** The compiler uses one core, so another loads the table library, which is slow to start. */
  private static List<SourceCompiler.Output> compile(
      Collection<SourceFile> sources, List<Path> libraries) throws IOException {
    var nothing =
        new Results("", new Results.Settings(0, 0, false, Generator.XOSHIRO), true, List.of());
    var loading = CompletableFuture.supplyAsync(() -> Reports.render(nothing, Format.CSV));
    List<SourceCompiler.Output> compiled = SourceCompiler.compile(sources, libraries);
    loading.join();
    return compiled;
  }

  private boolean isFile(String target) {
    return target.toLowerCase(Locale.ROOT).endsWith(".java")
        || target.contains("/")
        || target.contains("\\")
        || (classpath.isEmpty() && Files.exists(BadInput.path(target)));
  }

  /** A class whose constructor has parameters may be a helper that another scenario makes. */
  private List<Scenario> instantiate(Set<Class<?>> types, PrintWriter err) {
    var scenarios = new ArrayList<Scenario>();
    for (Class<?> type : types) {
      Optional<Constructor<?>> constructor =
          Arrays.stream(UserCode.call(type::getDeclaredConstructors))
              .filter(candidate -> candidate.getParameterCount() == 0)
              .findAny();
      if (constructor.isPresent()) {
        constructor.get().setAccessible(true);
        scenarios.add((Scenario) UserCode.call(() -> constructor.get().newInstance()));
      } else if (targets.contains(type.getName())) {
        throw new BadInput(type.getName() + " needs a constructor without parameters.");
      } else {
        err.println(
            "Note: "
                + type.getName()
                + " is not run, as it has no constructor without parameters.");
      }
    }
    if (scenarios.isEmpty()) {
      throw new BadInput(
          "No class in "
              + String.join(", ", targets)
              + " implements Scenario and has a constructor without parameters. 'queuecheck new"
              + " NAME' writes one that does.");
    }
    return scenarios;
  }
}
