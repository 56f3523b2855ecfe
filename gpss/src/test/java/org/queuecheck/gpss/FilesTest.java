package org.queuecheck.gpss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.report.SavedReport;
import org.queuecheck.gpss.internal.study.Study;
import org.queuecheck.gpss.internal.text.Mistake;

/** Models and reports as files, whole and damaged. */
class FilesTest {
  private static final String SHOP =
      """
      ; Черга до каси
      Room STORAGE 2
      Stay TABLE M1,2,2,4
      Grid MATRIX ,2,2
      Size FUNCTION RN1,C2
      0,1/1,4
       GENERATE (Exponential(1,0,2)),,,40
       QUEUE Line
       ENTER Room
       DEPART Line
       ADVANCE 1,FN$Size
       LEAVE Room
       SEIZE Till
       TABULATE Stay
       RELEASE Till
       SAVEVALUE Sum-,M1
       MSAVEVALUE Grid+,1,2,1
       LOGIC S Door
       TRANSFER .3,,Park
       TERMINATE 1
      Park LINK Shelf,FIFO
       START 10
      """;

  @TempDir private Path folder;

  private static byte[] binary(String text) {
    var rtf =
        new StringBuilder(
            "\u00d3\u0007\0\0settings{\\r"
                + "tf1\\ansi\\ansicpg1251{\\fonttbl{\\f0\\fcharset204 Courier;}}\\f0 ");
    for (byte code : text.getBytes(Charset.forName("windows-1251"))) {
      rtf.append(
          code == '\n'
              ? "\\par\r\n"
              : code < 0 ? "\\'" + Integer.toHexString(code & 255) : String.valueOf((char) code));
    }
    return (rtf + "}\0").getBytes(StandardCharsets.ISO_8859_1);
  }

  private GpssModel read(byte[] bytes) throws IOException {
    return GpssModel.read(Files.write(folder.resolve("model.gps"), bytes));
  }

  @Test
  void everyEncodingGivesTheSameRun() throws IOException {
    for (byte[] bytes :
        List.of(
            binary(SHOP),
            SHOP.getBytes(Charset.forName("windows-1251")),
            SHOP.getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + SHOP.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8))) {
      assertThat(read(bytes).toString()).contains("Черга до каси");
      assertThat(read(bytes).report(3)).isEqualTo(GpssModel.parse(SHOP).report(3));
    }
  }

  @Test
  void aReportIsReadBackWithAllItsFigures() {
    SavedReport saved = SavedReport.parse(GpssModel.parse(SHOP).report(1)).get(0);
    Map<String, Double> figures = Traces.figures(GpssModel.parse(SHOP));
    assertThat(saved.unread()).isEmpty();
    assertThat(saved.figures().keySet())
        .containsAll(figures.keySet().stream().filter(name -> !name.startsWith("TC")).toList());
    saved
        .figures()
        .forEach(
            (name, figure) ->
                assertThat(figure.value())
                    .as(name)
                    .isCloseTo(figures.getOrDefault(name, 0.0), within(figure.step() / 2 + 1e-9)));
  }

  @Test
  void includeStaysInTheFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.writeString(folder.resolve("outside.txt"), "START 1");
    Files.writeString(inner.resolve("inside.txt"), "START 4");
    Files.createSymbolicLink(inner.resolve("link.txt"), folder.resolve("outside.txt"));
    Path model = inner.resolve("model.gps");
    Files.writeString(model, "GENERATE 1\nTERMINATE 1\nINCLUDE \"inside.txt\"");
    assertThat(Traces.figures(GpssModel.read(model))).containsEntry("AC1", 4.0);
    for (String name :
        List.of(
            "../outside.txt", "link.txt", folder.resolve("outside.txt").toString(), "model.gps")) {
      Files.writeString(model, "GENERATE 1\nTERMINATE 1\nINCLUDE \"" + name + "\"");
      assertThatThrownBy(() -> GpssModel.read(model))
          .isInstanceOf(Mistake.class)
          .hasMessageContaining("line 3");
    }
  }

  /** Use -Dmutants=100000 for a long search. */
  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    var random = new SplittableRandom(18);
    String report = GpssModel.parse(SHOP).report(1);
    int refused = 0;
    int mutants = Integer.getInteger("mutants", 1500);
    for (int trial = 0; trial < mutants; trial++) {
      assertThat(
              SavedReport.parse(
                  new String(
                      damaged(report.getBytes(StandardCharsets.UTF_8), random),
                      StandardCharsets.UTF_8)))
          .hasSizeLessThan(3);
      try {
        GpssModel model =
            read(
                damaged(
                    trial % 3 == 0 ? binary(SHOP) : SHOP.getBytes(StandardCharsets.UTF_8), random));
        // Without its limit on arrivals, a damaged model may rightly run for minutes.
        if (model.toString().contains("0,2)),,,40")) {
          assertThat(model.report(1)).doesNotContain("NaN");
          assertThat(new Study(Content.of(model).program()).network()).isNotNull();
        }
      } catch (Mistake mistake) {
        refused++;
      }
    }
    assertThat(refused).isBetween(mutants / 10, mutants * 19 / 20);
  }

  private static byte[] damaged(byte[] bytes, SplittableRandom random) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    List<String> pieces =
        List.of(
            "",
            ",",
            "(",
            ")",
            "$",
            "*",
            "\n",
            " ",
            "-",
            "0",
            "1E999",
            "\\",
            "\\u",
            "\\'",
            "{",
            "}",
            "\"",
            "'",
            ";",
            "/",
            "\0",
            "\u00ff",
            "99999999999",
            "FN");
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(text.length());
      text =
          text.substring(0, at)
              + pieces.get(random.nextInt(pieces.size()))
              + text.substring(Math.min(text.length(), at + random.nextInt(3)));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
