package org.queuecheck.cli;

/** A mistake in what the user gave, with a message that is ready to show. */
final class BadInput extends RuntimeException {
  BadInput(String message) {
    super(message);
  }

  BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
