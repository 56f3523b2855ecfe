package org.queuecheck.cli;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Scenarios;

/** A user's classes: those compiled from the given files first, then those on the class path. */
final class UserClasses extends URLClassLoader {
  private final List<SourceCompiler.Output> compiled;

  UserClasses(List<Path> classpath, List<SourceCompiler.Output> compiled) throws IOException {
    super(new URL[0], Scenario.class.getClassLoader());
    this.compiled = compiled;
    for (Path entry : classpath) {
      addURL(entry.toUri().toURL());
    }
  }

  /** The folders and jars of class paths, in which lib/* stands for all jars in lib. */
  static List<Path> entries(List<String> classpaths) throws IOException {
    var entries = new ArrayList<Path>();
    for (String entry : String.join(File.pathSeparator, classpaths).split(File.pathSeparator, -1)) {
      Path path = Path.of(entry.replaceFirst("\\*$", ""));
      if (!Files.exists(path)) {
        throw new BadInput("--classpath names " + entry + ", which does not exist.");
      }
      if (entry.endsWith("*")) {
        try (Stream<Path> files = Files.list(path)) {
          files
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
              .sorted()
              .forEach(entries::add);
        }
      } else if (!entry.isEmpty()) {
        entries.add(path);
      }
    }
    return entries;
  }

  List<Class<?>> scenariosIn(SourceFile source) {
    return compiled.stream()
        .filter(output -> output.isFrom(source))
        .<Class<?>>map(output -> UserCode.call(() -> loadClass(output.className())))
        .filter(UserClasses::isScenario)
        .toList();
  }

  Class<?> scenarioNamed(String name) {
    Class<?> type;
    try {
      type = loadClass(name);
    } catch (ClassNotFoundException missing) {
      throw new BadInput("There is no class " + name + ". " + remedyFor(name), missing);
    } catch (LinkageError unusable) {
      throw new BadInput(
          "Cannot load "
              + name
              + ": "
              + unusable
              + ". Check its package, --classpath and the Java release it was compiled for.",
          unusable);
    }
    if (!isScenario(type)) {
      throw new BadInput(name + " is not a concrete class that implements Scenario.");
    }
    return type;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (SourceCompiler.Output output : compiled) {
      if (output.className().equals(name)) {
        byte[] bytes = Halts.removedFrom(output.bytes());
        return defineClass(name, bytes, 0, bytes.length);
      }
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] original = in == null ? new byte[0] : in.readAllBytes();
      byte[] bytes = Halts.removedFrom(original);
      return Arrays.equals(bytes, original)
          ? super.findClass(name)
          : defineClass(name, bytes, 0, bytes.length);
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }

  /** Gives the compiled classes as files too, so that workers can send them to other machines. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    for (SourceCompiler.Output output : compiled) {
      if (name.equals(output.className().replace('.', '/') + ".class")) {
        return new ByteArrayInputStream(output.bytes());
      }
    }
    return super.getResourceAsStream(name);
  }

  private static boolean isScenario(Class<?> type) {
    return Scenario.class.isAssignableFrom(type)
        && !Modifier.isAbstract(type.getModifiers())
        && !type.isAnonymousClass()
        && !type.isLocalClass();
  }

  private static String remedyFor(String name) {
    if (Files.exists(BadInput.path(name + ".java"))) {
      return "Did you mean " + name + ".java?";
    }
    return Scenarios.all().stream().anyMatch(scenario -> scenario.name().equals(name))
        ? "For the built-in scenario, use 'queuecheck validate " + name + "'."
        : "Give a .java file, or a class name with its package and --classpath.";
  }
}
