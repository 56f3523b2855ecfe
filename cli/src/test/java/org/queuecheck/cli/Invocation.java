package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One call of the command, with what it printed. */
record Invocation(int exit, String out, String err) {
  static Invocation of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        Main.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /**
   * Writes a scenario of these cases into a folder, and runs it with its reports going there too.
   */
  static Invocation ofCases(Path folder, String cases, Object... options) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Mine.java"),
            """
            import java.util.*;
            import org.queuecheck.analytic.*;
            import org.queuecheck.core.*;
            import org.queuecheck.core.distribution.*;
            import org.queuecheck.validation.*;
            public class Mine implements Scenario {
              static Model mm1(double rate) {
                return Model.of(Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(rate));
              }
              static Model shop(int onAt) {
                return Model.of(Station.servers(1).service(Uniform.between(0, 0.5))
                    .overloadService(Hysteresis.onAt(onAt).offAt(2), Uniform.between(0, 0.25)),
                    Flow.closed(6, Exponential.withRate(2)));
              }
              public List<Case> cases() { return List.of(%s); }
            }
            """
                .formatted(cases));
    return of(
        Stream.concat(Stream.of("run", file, "--out", folder), Arrays.stream(options)).toArray());
  }
}
