package org.queuecheck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** A mistake in what the user gave, with a message that is ready to show. */
final class BadInput extends RuntimeException {
  BadInput(String message) {
    super(message);
  }

  BadInput(String message, Throwable cause) {
    super(message, cause);
  }

  /** Takes a step whose refusals and file errors are the user's to put right. */
  static <T> T ifRefused(Callable<T> step) {
    try {
      return step.call();
    } catch (InvalidPathException invalid) {
      throw new BadInput(
          "\""
              + invalid.getInput()
              + "\" cannot be a file name here. If it has letters beyond ASCII, use a UTF-8 locale"
              + " such as LC_ALL=C.UTF-8.",
          invalid);
    } catch (AccessDeniedException denied) {
      throw new BadInput(
          "Access to " + denied.getFile() + " is denied. Check its permissions.", denied);
    } catch (NoSuchFileException missing) {
      throw new BadInput(
          "There is no file " + missing.getFile() + ". Check its name and folder.", missing);
    } catch (IllegalArgumentException | IOException refused) {
      throw new BadInput(String.valueOf(refused.getMessage()), refused);
    } catch (UncheckedIOException wrapped) {
      return ifRefused(
          () -> {
            throw wrapped.getCause();
          });
    } catch (RuntimeException other) {
      throw other;
    } catch (Exception other) {
      throw new IllegalStateException(other);
    }
  }

  /** The path that an argument names. */
  static Path path(String argument) {
    return ifRefused(() -> Path.of(argument));
  }
}
