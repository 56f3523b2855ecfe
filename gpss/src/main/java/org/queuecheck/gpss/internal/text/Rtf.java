package org.queuecheck.gpss.internal.text;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the plain text out of the rich text that GPSS World saves. */
final class Rtf {
  private static final Pattern CONTROL =
      Pattern.compile(
          "\\\\(?:([a-zA-Z]{1,32})(-?\\d{1,9})? ?|'([0-9a-fA-F]{2})|(.))", Pattern.DOTALL);
  private static final Set<String> HIDDEN =
      Set.of("fonttbl", "colortbl", "stylesheet", "info", "pict", "object");
  private static final Map<Integer, Integer> CODE_PAGES =
      Map.of(0, 1252, 161, 1253, 162, 1254, 177, 1255, 178, 1256, 186, 1257, 204, 1251, 238, 1250);
  private static final Map<String, String> CHARACTERS =
      Map.of(
          "par",
          "\n",
          "line",
          "\n",
          "row",
          "\n",
          "tab",
          "\t",
          "cell",
          "\t",
          "endash",
          "\u2013",
          "lquote",
          "'",
          "rquote",
          "'",
          "ldblquote",
          "\"",
          "rdblquote",
          "\"");

  /** What a pair of braces keeps to itself. */
  private record Group(boolean hidden, int font, int standIns) {}

  private final StringBuilder text = new StringBuilder();
  private final Deque<Group> outer = new ArrayDeque<>();
  private final Map<Integer, Integer> pageOfFont = new HashMap<>();
  private Group group = new Group(false, 0, 1);
  private int usualPage = 1252;

  /** The characters still to come that stand in for the last Unicode one. */
  private int skipping;

  private Rtf() {}

  /** Takes a file's bytes, one to a character, and the place where its rich text starts. */
  static String text(String raw, int start) {
    var reader = new Rtf();
    Matcher control = CONTROL.matcher(raw);
    for (int at = start;
        at < raw.length() && raw.charAt(at) != 0 && (at == start || !reader.outer.isEmpty());
        at++) {
      if (raw.charAt(at) == '\\' && control.region(at, raw.length()).lookingAt()) {
        reader.control(control);
        at = control.end() - 1;
      } else {
        reader.plain(raw.charAt(at));
      }
    }
    return reader.text.toString();
  }

  private void plain(char character) {
    switch (character) {
      case '{' -> outer.push(group);
      case '}' -> group = outer.pop();
      case '\r', '\n' -> {}
      default -> addByte(character);
    }
  }

  private void control(Matcher control) {
    if (control.group(1) != null) {
      word(control.group(1), control.group(2) == null ? 0 : Integer.parseInt(control.group(2)));
    } else if (control.group(3) != null) {
      addByte(Integer.parseInt(control.group(3), 16));
    } else {
      switch (control.group(4)) {
        case "*" -> group = new Group(true, group.font(), group.standIns());
        case "\\", "{", "}" -> add(control.group(4));
        case "\r", "\n" -> add("\n");
        case "~" -> add(" ");
        default -> {}
      }
    }
  }

  private void word(String word, int number) {
    switch (word) {
      case "ansicpg" -> usualPage = number;
      case "f", "deff" -> group = new Group(group.hidden(), number, group.standIns());
      case "uc" -> group = new Group(group.hidden(), group.font(), number);
      case "fcharset" -> pageOfFont.put(group.font(), CODE_PAGES.getOrDefault(number, usualPage));
      case "u" -> {
        add(String.valueOf((char) number));
        skipping = group.standIns();
      }
      default -> {
        group = new Group(group.hidden() || HIDDEN.contains(word), group.font(), group.standIns());
        add(CHARACTERS.getOrDefault(word, ""));
      }
    }
  }

  private void addByte(int value) {
    if (skipping > 0) {
      skipping--;
    } else if (value < 0x80) {
      add(String.valueOf((char) value));
    } else {
      int page = pageOfFont.getOrDefault(group.font(), usualPage);
      add(
          new String(
              new byte[] {(byte) value},
              Charset.forName("windows-" + (CODE_PAGES.containsValue(page) ? page : 1252))));
    }
  }

  private void add(String characters) {
    text.append(group.hidden() ? "" : characters);
  }
}
