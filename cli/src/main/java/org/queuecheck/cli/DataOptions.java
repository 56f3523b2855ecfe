package org.queuecheck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.fitting.internal.data.Data;
import org.queuecheck.fitting.internal.data.DataFile;
import org.queuecheck.fitting.internal.data.Request;
import org.queuecheck.fitting.internal.data.Request.Spelling;
import picocli.CommandLine.Option;

/** What to take from a file of measurements. */
final class DataOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column to read, by its name or its number from 1.")
  private @Nullable String column;

  @Option(
      names = "--gaps",
      description = "The column holds instants. Fits the gaps between them, after sorting.")
  private boolean gaps;

  @Option(
      names = "--from",
      paramLabel = "COLUMN",
      description = "Fits the time from this column of instants to that of --to.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "COLUMN",
      description = "The column of the instants at which the durations end.")
  private @Nullable String to;

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description = "Takes only these rows. It can be repeated.")
  private List<String> where = new ArrayList<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1.234 could be read in two ways.")
  private @Nullable String decimal;

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy",
      description = "Whether 03/04/2026 has the day or the month first.")
  private @Nullable String dates;

  @Option(
      names = "--clock",
      paramLabel = "m:ss|h:mm",
      description = "What a duration such as 1:30 means.")
  private @Nullable String clock;

  @Option(
      names = "--as-is",
      description = "Fits values that look like instants, or like several metrics, as they are.")
  private boolean asIs;

  boolean asksForGaps() {
    return gaps;
  }

  /** Reads a file, or standard input for a dash. */
  Data read(String file) {
    if ((from == null) != (to == null) || (from != null && (gaps || column != null))) {
      throw new BadInput(
          "--from and --to go together, and without --column or --gaps. Give both, or neither.");
    }
    var request =
        new Request(
            Optional.ofNullable(column),
            gaps,
            Stream.concat(Stream.ofNullable(from), Stream.ofNullable(to)).toList(),
            where,
            Optional.ofNullable(sheet),
            Stream.of(
                    choice(
                        "--decimal",
                        decimal,
                        Map.of("point", Spelling.DECIMAL_POINT, "comma", Spelling.DECIMAL_COMMA)),
                    choice(
                        "--dates",
                        dates,
                        Map.of("dmy", Spelling.DAY_FIRST, "mdy", Spelling.MONTH_FIRST)),
                    choice(
                        "--clock",
                        clock,
                        Map.of("m:ss", Spelling.MINUTES_SECONDS, "h:mm", Spelling.HOURS_MINUTES)))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet()),
            asIs);
    return BadInput.ifRefused(
        () ->
            file.equals("-")
                ? DataFile.read("Standard input", System.in, request)
                : DataFile.read(BadInput.path(file), request));
  }

  private static Optional<Spelling> choice(
      String option, @Nullable String given, Map<String, Spelling> choices) {
    return Optional.ofNullable(given)
        .map(
            word ->
                Optional.ofNullable(choices.get(word.toLowerCase(Locale.ROOT)))
                    .orElseThrow(
                        () ->
                            new BadInput(
                                option
                                    + " ("
                                    + word
                                    + ") is not understood. Give "
                                    + choices.keySet().stream()
                                        .sorted()
                                        .collect(Collectors.joining(" or "))
                                    + ".")));
  }
}
