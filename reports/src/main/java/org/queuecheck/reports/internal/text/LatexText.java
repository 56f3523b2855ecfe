package org.queuecheck.reports.internal.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Plain;

/**
 * Text and numbers in ASCII that any LaTeX sets without further packages. Accented Latin and Greek
 * letters become commands. Other scripts are spelled by number, since pdflatex would stop at them.
 */
final class LatexText {
  /** Longer text is cut, as a caption must fit in TeX's largest dimension. */
  private static final int LONGEST = 2000;

  private static final Pattern EXPONENT = Pattern.compile("[eE]\\+?(-?\\d+)");
  private static final Pattern NUMBERS = Pattern.compile("(?:[-+/~.,\\[\\] \\deE]|inf)++");

  /** Combining accents, and below them their commands in the same order. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private static final Map<Integer, String> SYMBOLS = symbols();

  private LatexText() {}

  static String words(String text) {
    String line = Normalizer.normalize(Plain.line(text), Normalizer.Form.NFC);
    String whole =
        line.codePoints()
            .limit(LONGEST)
            .mapToObj(LatexText::character)
            .collect(Collectors.joining());
    return whole.replaceAll("-(?=-)", "-{}")
        + (line.codePointCount(0, line.length()) > LONGEST ? "\\ldots{}" : "");
  }

  /** A cell from {@link Digits}, or a claim as printed. */
  static String number(String text) {
    if (!NUMBERS.matcher(text).matches()) {
      return words(text);
    }
    return "$"
        + EXPONENT
            .matcher(text)
            .replaceAll("{\\\\times}10^{$1}")
            .replace("+/-", "\\pm")
            .replace("inf", "\\infty")
            .replace("~", "{\\approx}")
            .replace(" [", "\\ [")
        + "$";
  }

  private static String character(int character) {
    String symbol = SYMBOLS.get(character);
    if (symbol != null) {
      return symbol;
    }
    String plain = Character.toString(character);
    if ("#$%&_{}".contains(plain)) {
      return "\\" + plain;
    }
    // After the end of a row, these would be read as options of the line break.
    if ("[]*`".contains(plain)) {
      return "{" + plain + "}";
    }
    if (character < 128) {
      return plain;
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && Character.isLetter(parts.charAt(0)) && parts.charAt(0) < 128
            ? ACCENTS.indexOf(parts.charAt(1))
            : -1;
    return accent < 0
        ? "{" + Plain.spelled(character) + "}"
        : "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
  }

  private static Map<Integer, String> symbols() {
    Map<Integer, String> symbols = new HashMap<>();
    define(
        symbols,
        "\\~^<>|\"–—",
        "\\%s{}",
        "textbackslash textasciitilde textasciicircum textless textgreater textbar"
            + " textquotedblright textendash textemdash");
    define(
        symbols,
        "ßæÆœŒøØłŁı‘’“”",
        "\\%s{}",
        "ss ae AE oe OE o O l L i textquoteleft textquoteright textquotedblleft textquotedblright");
    define(
        symbols,
        "αβγδεζηθικλμµνξπρστυφχψω",
        "$\\%s$",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu mu nu xi pi rho"
            + " sigma tau upsilon varphi chi psi omega");
    define(
        symbols,
        "ΓΔΘΛΞΠΣΦΨΩ±×·≤≥≠≈∞→",
        "$\\%s$",
        "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega pm times cdot leq geq neq approx infty"
            + " to");
    define(symbols, "₀₁₂₃₄₅₆₇₈₉²³−", "$%s$", "_0 _1 _2 _3 _4 _5 _6 _7 _8 _9 ^2 ^3 -");
    return Map.copyOf(symbols);
  }

  private static void define(
      Map<Integer, String> symbols, String characters, String form, String names) {
    String[] commands = names.split(" ", -1);
    for (int index = 0; index < commands.length; index++) {
      symbols.put(characters.codePointAt(index), form.replace("%s", commands[index]));
    }
  }
}
