package org.queuecheck.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles source files in memory. */
final class SourceCompiler {
  /** One compiled class. */
  static final class Output extends SimpleJavaFileObject {
    private final String className;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private Output(String className, URI source) {
      super(source, Kind.CLASS);
      this.className = className;
    }

    String className() {
      return className;
    }

    byte[] bytes() {
      return bytes.toByteArray();
    }

    boolean isFrom(SourceFile source) {
      return toUri().equals(source.toUri());
    }

    @Override
    public OutputStream openOutputStream() {
      return bytes;
    }
  }

  private SourceCompiler() {}

  static List<Output> compile(Collection<SourceFile> sources, List<Path> libraries)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput(
          "The Java in "
              + System.getProperty("java.home")
              + " has no compiler. Use a JDK, or give compiled classes with --classpath.");
    }
    String classpath =
        Stream.concat(ownClasspath(), libraries.stream().map(Path::toString))
            .collect(Collectors.joining(File.pathSeparator));
    var distinct = new LinkedHashMap<URI, SourceFile>();
    sources.forEach(source -> distinct.putIfAbsent(source.toUri(), source));
    var outputs = new ArrayList<Output>();
    var messages = new StringWriter();
    try (JavaFileManager files =
        new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, Locale.ROOT, null)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String className, JavaFileObject.Kind kind, FileObject source) {
            var output = new Output(className, source.toUri());
            outputs.add(output);
            return output;
          }
        }) {
      List<String> options = List.of("-proc:none", "-g", "-nowarn", "-classpath", classpath);
      if (!compiler.getTask(messages, files, null, options, null, distinct.values()).call()) {
        throw new BadInput(
            "The scenario does not compile."
                + System.lineSeparator()
                + messages.toString().strip());
      }
    }
    return outputs;
  }

  /** A launcher such as spark-submit loads our jar itself, outside the class path of the JVM. */
  private static Stream<String> ownClasspath() {
    Stream<String> launched =
        SourceCompiler.class.getClassLoader() instanceof URLClassLoader loader
            ? Arrays.stream(loader.getURLs())
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> BadInput.ifRefused(() -> Path.of(url.toURI())).toString())
            : Stream.empty();
    return Stream.concat(launched, Stream.of(System.getProperty("java.class.path")));
  }
}
