package org.queuecheck.fitting.internal.data;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An instant as it is written.
 *
 * @param date the text of its date, which is empty for a time of day
 * @param seconds its time of day
 * @param zone the text of its zone, or nothing
 */
record Stamp(String date, double seconds, String zone) {
  private static final String ZONES =
      "Z|UTC?|GMT|[CEW]ES?T|[ECMP][SD]T|BST|MSK|JST|AE[SD]T|MES?Z|IST|SGT|HKT|KST|NZ[SD]T|AWST|SAST|BRT";
  private static final Pattern TIME =
      Pattern.compile(
          "(?<![\\d+])(?<![\\d/]\\d/\\d\\d)(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d|60)(?:[.,:](\\d{1,12}))?)?(?!\\d)(?:"
              + " ?([AaPp])\\.?[Mm]\\.?)? ?((?:UTC|GMT)? ?[-+]\\d{1,2}(?::?\\d\\d)?|(?:"
              + ZONES
              + ")\\b|[A-Z][a-z]+/[\\w/]+)?(?: ?\\[[\\w/]+]| \\([\\w ]+\\)| (?:"
              + ZONES
              + ")\\b)?");
  private static final Pattern COMPACT =
      Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T_ -]?(\\d\\d)(\\d\\d)(\\d\\d)(\\D.*|)");
  private static final int SHORTEST_RARE = 14;
  private static final int LONGEST = 100;

  static Optional<Stamp> of(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    return parse(cell)
        .or(() -> cell.length() < SHORTEST_RARE ? Optional.empty() : parse(respelt(cell)));
  }

  /** The spellings of Oracle, Db2, Kibana and others, in the usual form. */
  private static String respelt(String cell) {
    return cell.replace(" @ ", " ")
        .replaceFirst(" Uhr$", "")
        .replaceFirst("(?<=\\d)z$", "Z")
        .replaceFirst("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[ T](?=\\d+:)", "$1-$2-$3 ")
        .replaceFirst("(?<=\\d)[- T](\\d\\d?)\\.(\\d\\d)\\.(\\d\\d)(?!\\d)", " $1:$2:$3");
  }

  private static Optional<Stamp> parse(String cell) {
    Matcher compact = COMPACT.matcher(cell);
    String text =
        compact.matches()
            ? compact.replaceFirst("$1-$2-$3 $4:$5:$6$7")
            : cell.startsWith("[") ? cell.replaceAll("^\\[|]$", "") : cell;
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return Dates.isDate(text) ? Optional.of(new Stamp(text, 0, "")) : Optional.empty();
    }
    String date = text.substring(0, time.start()) + text.substring(time.end());
    int hour = Integer.parseInt(time.group(1));
    if (hour > (time.group(5) == null ? 24 : 12) || !(date.isEmpty() || Dates.isDate(date))) {
      return Optional.empty();
    }
    hour =
        time.group(5) == null ? hour : hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
    double seconds =
        3600 * hour
            + 60 * Integer.parseInt(time.group(2))
            + Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0"))
            + (time.group(4) == null ? 0 : Double.parseDouble("." + time.group(4)));
    return Optional.of(
        new Stamp(date, seconds, Objects.requireNonNullElse(time.group(6), "").strip()));
  }

  /** The seconds by which its zone is ahead of UTC on a day. */
  int offset(long epochDay) {
    String id =
        switch (zone) {
          case "", "Z", "UT", "WET" -> "UTC";
          case "BST", "WEST", "CET", "MEZ" -> "+1";
          case "CEST", "EET", "MESZ", "SAST" -> "+2";
          case "EEST", "MSK" -> "+3";
          case "JST", "KST" -> "+9";
          case "IST" -> "+05:30";
          case "SGT", "HKT", "AWST" -> "+8";
          case "NZST" -> "+12";
          case "NZDT" -> "+13";
          case "BRT" -> "-3";
          case "AEST" -> "+10";
          case "AEDT" -> "+11";
          case "EDT" -> "-4";
          case "EST", "CDT" -> "-5";
          case "CST", "MDT" -> "-6";
          case "MST", "PDT" -> "-7";
          case "PST" -> "-8";
          default -> zone.replace(" ", "").replaceFirst("([-+])(\\d:)", "$10$2");
        };
    return ZoneId.of(id)
        .getRules()
        .getOffset(LocalDate.ofEpochDay(epochDay).atStartOfDay().plusSeconds((long) seconds))
        .getTotalSeconds();
  }
}
