package org.queuecheck.fitting.internal.data;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units of time that a value can carry. */
enum Units {
  NANOSECONDS(1, 1e9, "ns|nsecs?|nanoseconds?|нс"),
  MICROSECONDS(1, 1e6, "[uµμ]s|usecs?|microseconds?|мкс"),
  MILLISECONDS(1, 1e3, "ms|msecs?|millis|milliseconds?|мс"),
  SECONDS(1, 1, "s|secs?|seconds?|sek|sekunden?|seg|с|сек"),
  MINUTES(60, 1, "m|mins?|minutes?|minuten|мин|хв"),
  HOURS(3600, 1, "h|hrs?|hours?|std|stunden?|ч|час|год"),
  DAYS(86_400, 1, "d|days?|tage?|дн");

  static final String NAMES =
      Stream.of(values()).map(unit -> unit.spellings).collect(Collectors.joining("|"));

  private static final Map<String, Units> SEEN = new ConcurrentHashMap<>();

  private final double times;
  private final double over;
  private final String spellings;

  Units(double times, double over, String spellings) {
    this.times = times;
    this.over = over;
    this.spellings = spellings;
  }

  /** Takes one of the spellings in {@link #NAMES}. */
  static Units named(String word) {
    return SEEN.computeIfAbsent(
        word,
        key ->
            Stream.of(values())
                .filter(unit -> key.matches("(?iu)" + unit.spellings))
                .findFirst()
                .orElseThrow());
  }

  double inSeconds(double amount) {
    return amount * times / over;
  }
}
