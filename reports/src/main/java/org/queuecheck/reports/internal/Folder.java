package org.queuecheck.reports.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;

/** A folder whose files are replaced whole or not at all. */
public final class Folder {
  private final Path path;

  private Folder(Path path) {
    this.path = path;
  }

  /** Creates the folder if need be, and tries writing in it. */
  public static Folder writable(Path path) throws IOException {
    var folder = new Folder(path);
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      Files.delete(folder.newDraft());
    } catch (IOException failure) {
      throw new IOException(
          "Cannot write reports to " + path + ": " + reason(failure) + ". Choose another folder.",
          failure);
    }
    return folder;
  }

  /** Replaces one file. If its text cannot be made or stored, the old file stays. */
  public void replace(String name, Supplier<String> text) throws IOException {
    Path draft = draft(name, out -> out.write(text.get()));
    try {
      install(draft, path.resolve(name));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Stores the text meant for a file under a hidden name, which the caller moves or deletes. */
  public Path draft(String name, Document document) throws IOException {
    try {
      Path draft = newDraft();
      // Unlike the writer of Files, this one replaces half a surrogate pair and goes on.
      try (var out =
          new BufferedWriter(
              new OutputStreamWriter(Files.newOutputStream(draft), StandardCharsets.UTF_8))) {
        document.writeTo(out);
      } catch (IOException | RuntimeException | Error failure) {
        Files.deleteIfExists(draft);
        throw failure;
      }
      return draft;
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      throw cannotWrite(path.resolve(name), failure);
    }
  }

  /** Gives a draft its real name, in one step. */
  public static void install(Path draft, Path file) throws IOException {
    try {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw cannotWrite(file, failure);
    }
  }

  private static IOException cannotWrite(Path file, Throwable failure) {
    return new IOException("Cannot write " + file + ": " + reason(failure) + ".", failure);
  }

  /** Files.createTempFile would leave the report readable by its owner alone. */
  private Path newDraft() throws IOException {
    return Files.createFile(
        path.resolve(
            ".queuecheck-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
  }

  /** The commonest file exceptions give only a path as their message. */
  public static String reason(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
