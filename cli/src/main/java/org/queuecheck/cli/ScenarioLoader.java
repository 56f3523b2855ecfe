package org.queuecheck.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.internal.Failures;

/** Compiles source files and makes one of each scenario class in them. */
final class ScenarioLoader {
  private ScenarioLoader() {}

  static List<Scenario> load(List<Path> files) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Path classes = Files.createTempDirectory("queuecheck");
    var messages = new ByteArrayOutputStream();
    Stream<String> options =
        Stream.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString());
    if (compiler.run(
            null,
            messages,
            messages,
            Stream.concat(options, files.stream().map(Path::toString)).toArray(String[]::new))
        != 0) {
      throw new BadInput(messages.toString(Charset.defaultCharset()));
    }
    var loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, Scenario.class.getClassLoader());
    var scenarios = new ArrayList<Scenario>();
    try (Stream<Path> paths = Files.walk(classes)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        Class<?> type =
            loader.loadClass(
                classes
                    .relativize(file)
                    .toString()
                    .replace(File.separatorChar, '.')
                    .replaceAll("\\.class$", ""));
        if (Scenario.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          scenarios.add(type.asSubclass(Scenario.class).getConstructor().newInstance());
        }
      }
    } catch (InvocationTargetException thrown) {
      throw new BadInput(Failures.describe(Objects.requireNonNull(thrown.getCause())), thrown);
    } catch (ReflectiveOperationException unusable) {
      throw new BadInput(
          "A scenario needs a public class and a constructor without parameters: "
              + unusable.getMessage(),
          unusable);
    }
    if (scenarios.isEmpty()) {
      throw new BadInput("No class in " + files + " implements Scenario.");
    }
    return scenarios;
  }
}
