package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.fitting.internal.data.DataFile;
import org.queuecheck.fitting.internal.data.Request;

/** Compressed files, workbooks, damage and limits. */
class ContainersTest {
  private static final Request PLAIN = Request.of(Optional.empty());

  @TempDir private Path folder;

  private static double[] read(byte[] bytes, Request request) throws IOException {
    return DataFile.read("log", new ByteArrayInputStream(bytes), request).values();
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  /** A workbook whose styles 1 and 2 are a date with a time, and h:mm:ss. */
  private static byte[] workbook(String... cells) throws IOException {
    return workbook(true, cells);
  }

  private static byte[] workbook(boolean styled, String... cells) throws IOException {
    String link =
        "<Relationship Id='r%d'"
            + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'"
            + " Target='%s'/>";
    String type =
        "<Override PartName='/xl/%s.xml'"
            + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types>"
                + type.formatted("workbook", "sheet.main")
                + (styled ? type.formatted("styles", "styles") : "")
                + "</Types>",
            "xl/workbook.xml",
            "<workbook"
                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                + " name='Calls' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships>"
                + link.formatted(1, "worksheet", "worksheets/sheet1.xml")
                + "</Relationships>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf"
                + " numFmtId='21'/></cellXfs></styleSheet>",
            "xl/worksheets/sheet1.xml",
            IntStream.range(0, cells.length)
                .mapToObj(
                    i ->
                        "<row r='"
                            + (i + 1)
                            + "'><c r='A"
                            + (i + 1)
                            + "' "
                            + cells[i]
                            + "</c></row>")
                .collect(
                    Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>")));
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        if (styled || !part.getKey().contains("styles")) {
          zip.putNextEntry(new ZipEntry(part.getKey()));
          zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
        }
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aWorkbookGivesNumbersClocksAndDates() throws IOException {
    assertThat(
            read(
                workbook(
                    "t='inlineStr'><is><t>time</t></is>",
                    "><v>682</v>",
                    "><v>3.937</v>",
                    "><f>1+1</f><v>2</v>"),
                PLAIN))
        .containsExactly(682, 3.937, 2);
    assertThat(read(workbook("s='2'><v>6.9444444444444447E-4</v>", "s='2'><v>0.0625</v>"), PLAIN))
        .containsExactly(60, 5400);
    assertThat(
            read(
                workbook(
                    "s='1'><v>46000.999999999993</v>",
                    "s='1'><v>46000.75</v>",
                    "s='1'><v>46001.5</v>"),
                ExportsTest.request(true, List.of(), List.of())))
        .containsExactly(21_600, 43_200);
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    assertThat(read(workbook(false, "><v>682</v>", "><v>3.5</v>"), PLAIN))
        .containsExactly(682, 3.5);
  }

  @Test
  void gzipIsReadAndItsDamageIsNamed() throws IOException {
    byte[] whole = gzip("t\n1.5\n2.5\n");
    assertThat(read(whole, PLAIN)).containsExactly(1.5, 2.5);
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 10), PLAIN))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void theUnpackedSizeIsCheckedBeforeAnythingIsRead() throws IOException {
    byte[] bytes = Arrays.copyOf(gzip("1\n"), 2_000_000);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - 4, 1_500_000_000);
    assertThatThrownBy(() -> Durations.read(Files.write(folder.resolve("big.gz"), bytes)))
        .hasMessageContaining("1 GB");
  }

  @Test
  @Tag("slow")
  void tooManyValuesAndEndlessRowsAreRefused() {
    assertThatThrownBy(() -> read("7\n".repeat(20_000_001).getBytes(StandardCharsets.UTF_8), PLAIN))
        .hasMessageContaining("20,000,000");
    assertThatThrownBy(
            () ->
                read(("1\n2\n3\n" + "x".repeat(3_000_000)).getBytes(StandardCharsets.UTF_8), PLAIN))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("too long");
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    var random = new SplittableRandom(19);
    List<byte[]> files =
        List.of(
            workbook("><v>682</v>", "><v>3.5</v>"),
            gzip("1\n2\n"),
            "who;at;t\n\"a\";2026-03-02 08:15:37+01:00;1,5 s\nb;2026-03-02 08:16:00Z;2 min\n"
                .getBytes(StandardCharsets.UTF_8));
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes = files.get(Math.min(trial % 8, 2)).clone();
      bytes[random.nextInt(bytes.length)] = (byte) "\",;:-+ \n#9e./\0Z".charAt(random.nextInt(15));
      try {
        assertThat(
                Arrays.stream(
                    read(bytes, ExportsTest.request(random.nextBoolean(), List.of(), List.of()))))
            .allMatch(value -> value >= 0);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("log: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 2700);
  }
}
