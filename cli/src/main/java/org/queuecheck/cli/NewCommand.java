package org.queuecheck.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a first scenario. */
@Command(name = "new", description = "Writes NAME.java, a scenario to start from.")
final class NewCommand extends Subcommand {
  private static final Set<String> RESERVED =
      Set.of("var", "yield", "record", "sealed", "permits", "java", "org", "Override");

  private static final String TEMPLATE =
      """
      import java.util.List;
      import org.queuecheck.core.Flow;
      import org.queuecheck.core.Measure;
      import org.queuecheck.core.Model;
      import org.queuecheck.core.Station;
      import org.queuecheck.core.distribution.Exponential;
      import org.queuecheck.validation.Case;
      import org.queuecheck.validation.Scenario;

      /** An M/M/1 queue, simulated, solved and compared with a formula. */
      public class %s implements Scenario {
        @Override
        public List<Case> cases() {
          double arrivalRate = 0.5;
          double serviceRate = 1.0;
          Model queue =
              Model.of(
                  Station.servers(1).service(Exponential.withRate(serviceRate)),
                  Flow.poisson(arrivalRate));
          return List.of(
              Case.of("one server", queue)
                  .claim("my formula", Measure.meanResponse(), 1 / (serviceRate - arrivalRate)));
        }
      }
      """;

  private static final String STATES_TEMPLATE =
      """
      import java.util.List;
      import org.queuecheck.core.Measure;
      import org.queuecheck.core.StateModel;
      import org.queuecheck.core.distribution.Distribution;
      import org.queuecheck.core.distribution.Uniform;
      import org.queuecheck.validation.Case;
      import org.queuecheck.validation.Scenario;

      /** An M/G/1 queue given by its transition diagram, and compared with a formula. */
      public class %s implements Scenario {
        /** Add a component for each thing that the system must remember. */
        record State(int present) {}

        @Override
        public List<Case> cases() {
          double arrivalRate = 0.5;
          Distribution service = Uniform.between(0, 2);
          StateModel<State> queue =
              StateModel.of(
                      new State(0),
                      (state, events) -> {
                        events.atRate("arrive", arrivalRate).to(new State(state.present() + 1));
                        if (state.present() > 0) {
                          events.after("serve", service).to(new State(state.present() - 1));
                        }
                      })
                  .average("present", State::present)
                  .probability("idle", state -> state.present() == 0)
                  .frequency("served", "serve")
                  .ratio("response", "present", "served");

          double wait = arrivalRate * service.moment(2) / (2 * (1 - arrivalRate * service.mean()));
          return List.of(
              Case.of("one server", queue)
                  .claim("my formula", Measure.custom("response"), wait + service.mean()));
        }
      }
      """;

  @Option(
      names = "--states",
      description = "Start from a StateModel: any system, given by its transition diagram.")
  private boolean states;

  @Parameters(paramLabel = "NAME", description = "The name of the class, such as RepairShop.")
  private String target = "";

  @Override
  int run(CommandLine command) {
    Path file = BadInput.path(target.endsWith(".java") ? target : target + ".java");
    String name = file.getFileName().toString().replaceFirst("\\.java$", "");
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      throw new BadInput(
          "\"" + name + "\" is not a Java class name. Use letters and digits, as in RepairShop.");
    }
    String template = states ? STATES_TEMPLATE : TEMPLATE;
    if (RESERVED.contains(name)
        || template.contains("." + name + ";")
        || template.contains("record " + name + "(")) {
      throw new BadInput(
          "The name "
              + name
              + " is taken by Java or QueueCheck. Use another, such as My"
              + name
              + ".");
    }
    BadInput.ifRefused(() -> write(file, template.replace("%s", name)));
    command.getOut().println("Wrote " + file + ". Run it with: queuecheck run " + file);
    return Exit.OK;
  }

  private static Path write(Path file, String text) throws IOException {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      return Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException exists) {
      throw new BadInput(
          exists.getFile() + " already exists. Choose another name, or remove it.", exists);
    }
  }
}
