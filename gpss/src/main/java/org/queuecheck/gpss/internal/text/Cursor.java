package org.queuecheck.gpss.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a model's text. Words come back in upper case, since GPSS ignores case. */
final class Cursor {
  static final char END = 0;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int LONGEST_WORD = 250;

  /** A position to come back to. */
  record Mark(int at, int line, int lineStart) {}

  private final String file;
  private final String text;
  private final Matcher number;
  private int at;
  private int line = 1;
  private int lineStart;

  Cursor(String file, String text) {
    this.file = file;
    this.text = text;
    number = NUMBER.matcher(text);
  }

  Place place() {
    return new Place(file, line, at - lineStart + 1);
  }

  Mark mark() {
    return new Mark(at, line, lineStart);
  }

  void reset(Mark mark) {
    at = mark.at();
    line = mark.line();
    lineStart = mark.lineStart();
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : END;
  }

  boolean isAtEnd() {
    return at >= text.length();
  }

  char take() {
    char taken = peek();
    at += isAtEnd() ? 0 : 1;
    if (taken == '\n') {
      line++;
      lineStart = at;
    }
    return taken;
  }

  /** Takes these characters if they come next, and says whether they did. */
  boolean accept(String expected) {
    boolean found = text.regionMatches(true, at, expected, 0, expected.length());
    at += found ? expected.length() : 0;
    return found;
  }

  void expect(String expected, String remedy) {
    if (!accept(expected)) {
      throw unexpected("\"" + expected + "\"", remedy);
    }
  }

  Mistake unexpected(String expected, String remedy) {
    char found = peek();
    return place()
        .mistake(
            "%s was expected, but %s. %s",
            expected,
            found == '\n' || isAtEnd()
                ? "the line ends"
                : Character.isISOControl(found)
                    ? "there is a control character"
                    : "there is \"" + found + "\"",
            found > 0x7F && Character.isLetter(found)
                ? "Write names in Latin letters, and start a comment with a semicolon."
                : remedy);
  }

  static boolean isBlank(char character) {
    return character != '\n'
        && (Character.isWhitespace(character) || Character.isSpaceChar(character));
  }

  static boolean isLetter(char character) {
    return (character >= 'a' && character <= 'z')
        || (character >= 'A' && character <= 'Z')
        || character == '_';
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  void skipBlanks() {
    while (isBlank(peek())) {
      take();
    }
  }

  /** Skips blanks, line ends and the comments of PLUS. */
  void skipSpace() {
    while (isBlank(peek()) || peek() == '\n' || (peek() == '/' && peek(1) == '*')) {
      Place start = place();
      if (take() == '/') {
        take();
        while (!accept("*/")) {
          if (isAtEnd()) {
            throw start.mistake("this comment never ends. Close it with */.");
          }
          take();
        }
      }
    }
  }

  void skipLine() {
    while (!isAtEnd() && peek() != '\n') {
      take();
    }
    take();
  }

  /** Whether only a comment is left of the line. */
  boolean isAtLineEnd() {
    return isAtEnd() || peek() == '\n' || peek() == ';';
  }

  /** The name that comes next, or nothing. */
  String word() {
    int start = at;
    while (isLetter(peek()) || (at > start && isDigit(peek()))) {
      at++;
    }
    if (at - start > LONGEST_WORD) {
      throw place().mistake("a name has more than %d characters. Shorten it.", LONGEST_WORD);
    }
    return text.substring(start, at).toUpperCase(Locale.ROOT);
  }

  String peekWord() {
    int start = at;
    String word = word();
    at = start;
    return word;
  }

  /** The number that comes next, as it is written, or nothing. */
  String number() {
    if (!number.region(at, text.length()).lookingAt()) {
      return "";
    }
    at = number.end();
    return number.group();
  }
}
