package org.queuecheck.fitting.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;

/** The rows of an .xlsx sheet. */
final class Workbook {
  /** The workbook's texts and styles are held in memory. */
  private static final long MOST_HELD = 64L << 20;

  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);
  private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 45, 46, 47);
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

  private Workbook() {}

  static Table open(InputStream bytes, Optional<String> wanted) throws IOException {
    Path copy = Files.createTempFile("queuecheck", ".xlsx");
    ReadableWorkbook book = null;
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      boolean styled = inspect(copy);
      book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(styled, true));
      List<Sheet> sheets =
          book.getSheets()
              .filter(
                  sheet -> wanted.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      String names =
          sheets.stream()
              .map(sheet -> Row.quoted(sheet.getName()))
              .collect(Collectors.joining(", "));
      Sheet chosen =
          sheets.stream()
              .filter(
                  sheet ->
                      wanted
                          .map(sheet.getName()::equalsIgnoreCase)
                          .orElseGet(() -> hasValues(sheet)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "it has no sheet "
                              + wanted.map(Row::quoted).orElse("with numbers")
                              + " among "
                              + names
                              + ". Give one of them with --sheet."));
      ReadableWorkbook opened = book;
      return new Table(
          rows(chosen).onClose(() -> close(opened, copy)),
          '\t',
          sheets.size() > 1 && wanted.isEmpty()
              ? List.of(
                  "The sheet "
                      + Row.quoted(chosen.getName())
                      + " is read, of "
                      + names
                      + ". --sheet chooses another.")
              : List.of());
    } catch (IOException | RuntimeException failure) {
      close(book, copy);
      throw failure instanceof IllegalArgumentException refusal
          ? refusal
          : new ExcelReaderException(failure);
    }
  }

  /** Checks the sizes, which an archive can misstate, and says whether it has cell styles. */
  private static boolean inspect(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      Require.that(
          entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.xml")),
          "it is an archive, but no .xlsx workbook. Unpack it, or save it as CSV or .xlsx.");
      Bounded.require((long) entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum());
      long total = 0;
      for (ZipEntry entry : entries) {
        long size =
            new Bounded(zip.getInputStream(entry)).transferTo(OutputStream.nullOutputStream());
        total += size;
        Bounded.require(total);
        Require.that(
            size <= MOST_HELD || !entry.getName().matches("(?i).*(strings|styles|workbook)[^/]*"),
            "its texts or styles take more than 64 MB. Save the sheet as CSV.");
      }
      return entries.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[^/]*\\.xml"));
    }
  }

  private static boolean hasValues(Sheet sheet) {
    try (Stream<Row> rows = rows(sheet)) {
      return rows.limit(1000).anyMatch(row -> row.cells().stream().anyMatch(Cells::isValue));
    }
  }

  private static Stream<Row> rows(Sheet sheet) {
    try {
      return sheet
          .openStream()
          .map(row -> new Row(row.getRowNum(), row.stream().map(Workbook::text).toList(), false));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A cell in a spelling that can be read in one way only. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getType() == CellType.ERROR
          ? Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!")
          : cell.getText();
    }
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        LITERAL
            .matcher(
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    long millis = Math.round(Math.abs(number.doubleValue()) * 86_400_000);
    if ((DATE_FORMATS.contains(id) || format.matches(".*[dy].*"))
        && number.doubleValue() > 366
        && number.doubleValue() < 1e6) {
      return cell.asDate()
          .plusSeconds(1)
          .toLocalDate()
          .atStartOfDay()
          .plusNanos(millis % 86_400_000 * 1_000_000)
          .minusDays(millis % 86_400_000 >= 86_399_000 ? 1 : 0)
          .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
    if (TIME_FORMATS.contains(id) || format.matches(".*[hs].*")) {
      return String.format(
          Locale.ROOT,
          "%s%d:%02d:%02d.%03d",
          number.signum() < 0 ? "-" : "",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis / 1000 % 60,
          millis % 1000);
    }
    String digits =
        number.round(new MathContext(15, RoundingMode.HALF_EVEN)).stripTrailingZeros().toString();
    return digits.matches("\\d+\\.\\d{3}")
        ? digits + "0"
        : digits.contains("E+") && number.doubleValue() < 1e20
            ? number.toBigInteger().toString()
            : digits;
  }

  private static void close(@Nullable ReadableWorkbook book, Path copy) {
    try {
      if (book != null) {
        book.close();
      }
      Files.deleteIfExists(copy);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
