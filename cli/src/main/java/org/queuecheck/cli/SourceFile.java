package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Encodings;

/** A source file, in whichever encoding an editor saved it and under any name. */
final class SourceFile extends SimpleJavaFileObject {
  private static final int MOST_MEGABYTES = 64;

  private final Path path;
  private final String text;

  private SourceFile(Path path, String text) throws IOException {
    super(path.toRealPath().toUri(), Kind.SOURCE);
    this.path = path;
    this.text = text;
  }

  /** Reads Unicode, or else the code page given. If none is given, it says which it assumed. */
  static SourceFile read(Path path, @Nullable Charset codePage, PrintWriter notes)
      throws IOException {
    if (Files.isDirectory(path)) {
      throw new BadInput(
          path
              + " is a folder. Name the .java files in it, or give compiled classes with"
              + " --classpath.");
    }
    if (path.toString().endsWith(".class") || path.toString().endsWith(".jar")) {
      throw new BadInput(
          path
              + " is compiled. Give the scenario's class name, and its folder or jar with"
              + " --classpath.");
    }
    if (Files.size(path) > MOST_MEGABYTES << 20) {
      throw new BadInput(
          path + " is larger than " + MOST_MEGABYTES + " MB. Give a Java source file.");
    }
    byte[] bytes = Files.readAllBytes(path);
    String text;
    try {
      text = Encodings.unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      Charset assumed = codePage == null ? Encodings.localCodePage() : codePage;
      if (codePage == null) {
        notes.println(
            "Note: "
                + path
                + " is not UTF-8, and is read as "
                + assumed
                + ". If names come out wrong, give its code page with --encoding.");
      }
      text = new String(bytes, assumed);
    }
    return new SourceFile(path, text.replaceFirst("^\uFEFF+", ""));
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /**
   * A public class may be in a file of any name. The compiler also asks for its two special names.
   */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
  }
}
