package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.fitting.ExportsTest.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.fitting.internal.data.Request;

/** Reports and logs of some length, in which only the whole column shows what it holds. */
class ReportsTest {
  private static final Request PLAIN = Request.of(Optional.empty());
  private static final Request GAPS = ExportsTest.request(true, List.of(), List.of());
  private static final double[] VALUES =
      IntStream.range(0, 30).mapToDouble(ReportsTest::value).toArray();

  private static int value(int row) {
    return 100 + (row * row * 37 + row * 211) % 887;
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, 30).mapToObj(row).collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static int sum(int from, int to) {
    return IntStream.range(from, to).map(ReportsTest::value).sum();
  }

  @Test
  void subtotalsNeedNoLabelAndMayLead() throws IOException {
    String below = rows(i -> value(i) + (i % 10 == 9 ? "\n" + sum(i - 9, i + 1) : ""));
    String above = rows(i -> (i % 10 == 0 ? sum(i, i + 10) + "\n" : "") + value(i));
    for (String text : List.of(below, above, below + sum(0, 30), above + sum(0, 30))) {
      assertThat(read("t" + text, PLAIN).values()).containsExactly(VALUES);
    }
  }

  @Test
  void aSumByChanceAmongTheDataIsKept() throws IOException {
    String text = rows(i -> (i % 2 == 0 ? "Ann," : "Bob,") + (i == 9 ? 18 : 1 + i % 3));
    assertThat(read("who,t" + text, PLAIN).values()).hasSize(30);
    assertThat(read("t\n3\n3\n4\n5\n2\n1\n3\n4\n25\n3\n9\n1", PLAIN).values()).hasSize(12);
  }

  @Test
  void statisticsMayStandAboveTheTotal() throws IOException {
    String text = "who,t" + rows(i -> "A," + value(i)) + "Cuenta,30\nSuma," + sum(0, 30);
    assertThat(read(text, PLAIN).values()).containsExactly(VALUES);
  }

  @Test
  void millisecondsBesideSecondsShowNoThousands() throws IOException {
    String text = "t" + rows(i -> i % 2 == 0 ? value(i) + "ms" : "1." + value(i) + "s");
    assertThat(Arrays.stream(read(text, PLAIN).values()).max().orElseThrow()).isLessThan(2);
  }

  @Test
  void codesAreNeverChosen() throws IOException {
    assertThat(read("order,took" + rows(i -> i * i + "," + value(i)), PLAIN).values())
        .containsExactly(VALUES);
    for (String text :
        List.of(rows(i -> i * i + ",Ann"), rows(i -> "4930555" + value(i) + ",Ann"))) {
      assertThatThrownBy(() -> read("call,who" + text, PLAIN)).hasMessageContaining("--column");
    }
  }

  @Test
  void aNameTellsLengthsFromInstants() throws IOException {
    assertThat(read("Talk time" + rows(i -> "00:" + (10 + i) + ":00"), PLAIN).values()).hasSize(30);
    for (String text :
        List.of(
            "arrived" + rows(i -> "0" + i % 7 + ":10:00"),
            "start" + rows(i -> "46095." + value(i)),
            "handled" + rows(i -> "1773475" + value(i)) + "0")) {
      assertThatThrownBy(() -> read(text, PLAIN)).hasMessageContaining("--gaps");
    }
  }

  @Test
  void timesOfDayTakeTheDateBesideThem() throws IOException {
    String text = "date,time" + rows(i -> "2026-03-" + (i + 1) + ",08:" + (10 + i) + ":00");
    assertThat(read(text, GAPS).values()).containsOnly(86_460);
  }

  @Test
  void dayNumbersOfASpreadsheetAreNoted() throws IOException {
    assertThat(read("at" + rows(i -> "46095." + value(i)), GAPS).notes())
        .anyMatch(note -> note.contains("in days"));
  }

  @Test
  void aWordInTheFirstRowIsNoSecondHeader() {
    assertThatThrownBy(() -> read("who,t\nAnn,timeout" + rows(i -> "Ann," + value(i)), PLAIN))
        .hasMessageContaining("line 2");
  }

  @Test
  void groupsOfDifferentSizeAreNotedWithUnitsToo() throws IOException {
    String text = "what\tt" + rows(i -> "real\t" + value(i) + "s\nuser\t" + value(i) + "ms");
    assertThat(read(text, PLAIN).notes()).anyMatch(note -> note.contains("--where"));
  }

  @Test
  void gapsAreNotTakenAcrossMetricsOrFromZero() {
    assertThatThrownBy(
            () -> read("metric_name,at" + rows(i -> "m" + i % 2 + ",1773475" + value(i)), GAPS))
        .hasMessageContaining("--where");
    assertThatThrownBy(() -> read("at" + rows(i -> "1773475" + value(i)) + "0", GAPS))
        .hasMessageContaining("are 0");
  }

  @Test
  void namesBetweenSpacesStayAboveTheirColumns() throws IOException {
    Request wait = Request.of(Optional.of("wait"));
    String text = rows(i -> "2026-03-02 08:10:00 " + value(i) + " 7");
    assertThat(read("date time wait talk" + text, wait).values()).containsExactly(VALUES);
    assertThatThrownBy(() -> read("came in wait talk" + text, wait))
        .hasMessageContaining("by its number");
  }

  @Test
  void aUnitAfterACommaIsPartOfTheName() throws IOException {
    assertThat(read("Длительность, с" + rows(i -> value(i) + ",0"), PLAIN).values())
        .containsExactly(VALUES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ca. 68", "about 68 seconds", "t\n68 or so"})
  void aLooseFirstValueIsNoHeader(String start) {
    assertThatThrownBy(() -> read(start + rows(i -> "" + value(i)), PLAIN))
        .hasMessageContaining("is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(30 Zeilen)",
        "(30 rows affected)",
        "30 rows in set (0.00 sec)",
        "Name: t, dtype: int64"
      })
  void footersAreSkipped(String footer) throws IOException {
    assertThat(read("id t" + rows(i -> i + " " + value(i)) + footer, PLAIN).values())
        .containsExactly(VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14-MAR-26 08.#.00.000000 AM",
        "Mar 14, 2026 @ 08:#:00.000",
        "2026-03-14-08.#.00",
        "20260314 08:#:00",
        "14.03.2026 08:#:00 Uhr",
        "2026-03-14 08:#:00 SGT"
      })
  void rarerInstantsAreRead(String spelling) throws IOException {
    assertThat(read("at" + rows(i -> spelling.replace("#", "" + (10 + i))), GAPS).values())
        .containsOnly(60);
  }
}
