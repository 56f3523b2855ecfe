package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.fitting.internal.data.Data;
import org.queuecheck.fitting.internal.data.DataFile;
import org.queuecheck.fitting.internal.data.Request;

/** Exports as people have them give the values of a clean file, or a message with the way out. */
class ExportsTest {
  static Data read(String text, Request request) throws IOException {
    return DataFile.read(
        "log", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), request);
  }

  static Request request(
      boolean gaps, List<String> interval, List<String> where, Request.Spelling... spellings) {
    return new Request(
        Optional.empty(), gaps, interval, where, Optional.empty(), Set.of(spellings), false);
  }

  private static Request plain(Request.Spelling... spellings) {
    return request(false, List.of(), List.of(), spellings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "who,t\nA,68\nA,393\nA,197\nA,39\nA,1250\nA,12\nGesamtzeit,1959",
        "t\n68\n393\n197\n39\n1250\n12\n1959",
        "t\n68\n393\n197\n39\n1250\n12\nYhteensä: 1959",
        "n,t\n1,68\n2,393\n3,197\n4,39\n5,1250\n6,12\n,1959\nMittelwert,326.5",
        "who,t\nAll,1959\nA,68\nA,393\nA,197\nA,39\nA,1250\nA,12",
        "who,t\nA,68\nA,393\nSubtotal,461\nB,197\nB,39\nB,1250\nB,12\nSubtotal,1498\nTotal,1959",
        "call,t\n1001,68 ms\n1002,393 ms\n1003,197 ms\n1004,39 ms\n1005,1250 ms\n1006,12 ms",
        "t\n68s\n6m33s\n197000 ms\n0.65 min\nPT20M50S\n0:00:12",
        ",t\n"
            + "0,0 days 00:01:08\n"
            + "1,0 days 00:06:33\n"
            + "2,0 days 00:03:17\n"
            + "3,0 days 00:00:39\n"
            + "4,0 days 00:20:50\n"
            + "5,0 days 00:00:12",
        "name t\nA  68\nA  393\nA  197\nA  39\nA  1250\nA  12",
        "at wait\n"
            + "2026-03-02 08:10:00 68 s\n"
            + "2026-03-02 08:11:00 393 s\n"
            + "2026-03-02 08:12:00 197 s\n"
            + "2026-03-02 08:13:00 39 s\n"
            + "2026-03-02 08:14:00 1250 s\n"
            + "2026-03-02 08:15:00 12 s",
        "id t\n1 68,0\n2 393,0\n3 197,0\n4 39,0\n5 1250,0\n6 12,0",
        "| who | t |\n"
            + "|---|---|\n"
            + "| A | 68 |\n"
            + "| A | 393 |\n"
            + "| A | 197 |\n"
            + "| A | 39 |\n"
            + "| A | 1250 |\n"
            + "| A | 12 |",
        "who | t\n----+---\n A | 68\n A | 393\n A | 197\n A | 39\n A | 1250\n A | 12\n(6 rows)",
        "# a, \"b\n"
            + "t\n"
            + "68 # fine\n"
            + "// 5\n"
            + "393 # fine\n"
            + "// 5\n"
            + "197 # fine\n"
            + "// 5\n"
            + "39 # fine\n"
            + "// 5\n"
            + "1250 # fine\n"
            + "// 5\n"
            + "12 # fine\n"
            + "// 5",
        "ticket,t\n#0,68\n#7,393\n#28,197\n#63,39\n#112,1250\n#175,12",
        "68 393 197 39 1250 12",
        "t\n68, 393, 197, 39, 1250, 12\n",
        "[68,393,197,39,1250,12]",
        "68,0;393;197;39;1.250,0;12",
        "who,t\n"
            + "A,68\n"
            + "B,\n"
            + "C,NA\n"
            + "A,393\n"
            + "B,\n"
            + "C,NA\n"
            + "A,197\n"
            + "B,\n"
            + "C,NA\n"
            + "A,39\n"
            + "B,\n"
            + "C,NA\n"
            + "A,1250\n"
            + "B,\n"
            + "C,NA\n"
            + "A,12\n"
            + "B,\n"
            + "C,NA",
        "t\nn/a\n68\n393\n197\n39\n1250\n12",
        "order_id,t\n0,68\n919,393\n838,197\n757,39\n676,1250\n595,12",
        "stamp,elapsed\n"
            + "1700000000,68\n"
            + "1700000001,393\n"
            + "1700000004,197\n"
            + "1700000009,39\n"
            + "1700000016,1250\n"
            + "1700000025,12",
        "Exported,2026-03-02\nwho,t\nA,68\nA,393\nA,197\nA,39\nA,1250\nA,12"
      })
  void everyLayoutGivesTheSameDurations(String text) throws IOException {
    assertThat(read(text, plain()).values()).containsExactly(68, 393, 197, 39, 1250, 12);
  }

  static Stream<Arguments> doubtful() {
    return Stream.of(
        arguments("t\nabout 68.22\n3\n4", "line 2"),
        arguments("about 68.22\n3\n4", "line 1"),
        arguments("t\n68\nabout 70\n4", "line 3"),
        arguments("t\n682\n3.937\n12", "--decimal"),
        arguments("t\n1:30\n2:10", "--clock"),
        arguments("t\n5\n3 ms", "mixes"),
        arguments(
            "call,start,end\n"
                + "0,2026-03-02 08:10:00,2026-03-02 09:00:00\n"
                + "1,2026-03-02 08:11:00,2026-03-02 09:00:00\n"
                + "2,2026-03-02 08:12:00,2026-03-02 09:00:00\n"
                + "3,2026-03-02 08:13:00,2026-03-02 09:00:00\n"
                + "4,2026-03-02 08:14:00,2026-03-02 09:00:00\n"
                + "5,2026-03-02 08:15:00,2026-03-02 09:00:00",
            "--from"),
        arguments("n,note\n1,text\n2,text\n3,text\n4,text\n5,text\n6,text", "counter"),
        arguments(
            "t\n"
                + "2026-03-02T08:10:00Z\n"
                + "2026-03-02T08:11:00Z\n"
                + "2026-03-02T08:12:00Z\n"
                + "2026-03-02T08:13:00Z\n"
                + "2026-03-02T08:14:00Z\n"
                + "2026-03-02T08:15:00Z",
            "--gaps"),
        arguments("t\n9:01:08\n9:06:33\n9:03:17\n9:00:39\n9:20:50\n9:00:12", "--gaps"),
        arguments(
            "t\n"
                + "1709542800068\n"
                + "1709542800393\n"
                + "1709542800197\n"
                + "1709542800039\n"
                + "1709542801250\n"
                + "1709542800012",
            "--gaps"),
        arguments(
            "metric_name,v\n"
                + "reqs,1\n"
                + "duration,68\n"
                + "reqs,1\n"
                + "duration,393\n"
                + "reqs,1\n"
                + "duration,197\n"
                + "reqs,1\n"
                + "duration,39\n"
                + "reqs,1\n"
                + "duration,1250\n"
                + "reqs,1\n"
                + "duration,12",
            "--where"),
        arguments(
            "what,value\na,1\nb,68\na,1\nb,393\na,1\nb,197\na,1\nb,39\na,1\nb,1250\na,1\nb,12",
            "--where"));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void aDoubtfulFileNamesWhatSettlesIt(String text, String words) {
    assertThatThrownBy(() -> read(text, plain())).hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "at\n2026-03-13 23:59:30\n2026-03-13 23:59:00\n2026-03-14 00:02:35\n2026-03-14 00:00:30",
        "at\n"
            + "2026-03-13T23:59:30.000Z\n"
            + "2026-03-13T23:59:00.000Z\n"
            + "2026-03-14T00:02:35.000Z\n"
            + "2026-03-14T00:00:30.000Z",
        "at\n"
            + "2026/03/13 23:59:30 +0100\n"
            + "2026/03/13 23:59:00 +0100\n"
            + "2026/03/14 00:02:35 +0100\n"
            + "2026/03/14 00:00:30 +0100",
        "at\n13.03.2026 23:59:30\n13.03.2026 23:59:00\n14.03.2026 00:02:35\n14.03.2026 00:00:30",
        "at\n13/03/2026 23:59:30\n13/03/2026 23:59:00\n14/03/2026 00:02:35\n14/03/2026 00:00:30",
        "at\n"
            + "03/13/26 11:59:30 PM\n"
            + "03/13/26 11:59:00 PM\n"
            + "03/14/26 12:02:35 AM\n"
            + "03/14/26 12:00:30 AM",
        "at\n"
            + "[13/Mar/2026:23:59:30 +0000]\n"
            + "[13/Mar/2026:23:59:00 +0000]\n"
            + "[14/Mar/2026:00:02:35 +0000]\n"
            + "[14/Mar/2026:00:00:30 +0000]",
        "at\n"
            + "\"Fri, 13 Mar 2026 23:59:30 GMT\"\n"
            + "\"Fri, 13 Mar 2026 23:59:00 GMT\"\n"
            + "\"Sat, 14 Mar 2026 00:02:35 GMT\"\n"
            + "\"Sat, 14 Mar 2026 00:00:30 GMT\"",
        "at\nMar 13 23:59:30\nMar 13 23:59:00\nMar 14 00:02:35\nMar 14 00:00:30",
        "at\n"
            + "Fri Mar 13 23:59:30 UTC 2026\n"
            + "Fri Mar 13 23:59:00 UTC 2026\n"
            + "Sat Mar 14 00:02:35 UTC 2026\n"
            + "Sat Mar 14 00:00:30 UTC 2026",
        "at\n"
            + "\"March 13, 2026 11:59:30 PM\"\n"
            + "\"March 13, 2026 11:59:00 PM\"\n"
            + "\"March 14, 2026 12:02:35 AM\"\n"
            + "\"March 14, 2026 12:00:30 AM\"",
        "at\n20260313T235930\n20260313T235900\n20260314T000235\n20260314T000030",
        "at\n"
            + "2026-03-13 23:59:30,250\n"
            + "2026-03-13 23:59:00,250\n"
            + "2026-03-14 00:02:35,250\n"
            + "2026-03-14 00:00:30,250",
        "at\n"
            + "2026-03-13T23:59:30+01:00[Europe/Berlin]\n"
            + "2026-03-13T23:59:00+01:00[Europe/Berlin]\n"
            + "2026-03-14T00:02:35+01:00[Europe/Berlin]\n"
            + "2026-03-14T00:00:30+01:00[Europe/Berlin]",
        "at\n1773446370\n1773446340\n1773446555\n1773446430",
        "at\n1773446370000\n1773446340000\n1773446555000\n1773446430000",
        "at\n1773446370.5\n1773446340.5\n1773446555.5\n1773446430.5",
        "2026-03-29T01:59:30+01:00\n"
            + "2026-03-29T03:00:00+02:00\n"
            + "2026-03-29T01:01:00Z\n"
            + "2026-03-28T21:03:05-04:00",
        "23:59:00\n23:59:30\n00:00:30\n00:02:35",
        "0\n30\n90\n215"
      })
  void everySpellingOfInstantsGivesTheSameGaps(String text) throws IOException {
    assertThat(read(text, request(true, List.of(), List.of())).values())
        .containsExactly(30, 60, 125);
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    Data data = read("who,t\na,5\nb,\nc,7\nd,-\ne,9\nf,4\nSumma,25", plain());
    assertThat(data.notes())
        .anyMatch(note -> note.startsWith("2 empty cells"))
        .anyMatch(note -> note.startsWith("Line 8"));
    assertThat(data.origin()).contains("2 (\"t\")");
  }

  @Test
  void aSumByChanceAmongFewValuesIsKept() throws IOException {
    assertThat(read("1\n2\n3\n6", plain()).values()).containsExactly(1, 2, 3, 6);
  }

  @Test
  void thousandsAreToldFromDecimalsByTheWholeColumn() throws IOException {
    assertThat(read("682\n3.937\n1.979\n392\n1.001\n410\n2.500\n999", plain()).values())
        .containsExactly(682, 3937, 1979, 392, 1001, 410, 2500, 999);
    assertThat(read("3.937\n1.979\n0.5", plain()).values()).containsExactly(3.937, 1.979, 0.5);
    assertThat(read("t\n3.937\n1.979\n0,5", plain()).values()).containsExactly(3937, 1979, 0.5);
    assertThat(read("682\n3.937", plain(Request.Spelling.DECIMAL_COMMA)).values())
        .containsExactly(682, 3937);
  }

  @Test
  void theOrderOfDayAndMonthMattersOnlyAcrossDays() throws IOException {
    assertThat(
            read("03/04/2026 10:00\n03/04/2026 10:05", request(true, List.of(), List.of()))
                .values())
        .containsExactly(300);
    String twoDays = "03/04/2026 10:00\n04/04/2026 10:00";
    assertThatThrownBy(() -> read(twoDays, request(true, List.of(), List.of())))
        .hasMessageContaining("--dates");
    assertThat(
            read(twoDays, request(true, List.of(), List.of(), Request.Spelling.MONTH_FIRST))
                .values())
        .containsExactly(31 * 86_400);
  }

  @Test
  void selectedRowsRunFromOneColumnToAnother() throws IOException {
    String text =
        "desk,ok,in,out\n"
            + "A,y,23:59:00,00:01:00\n"
            + "B,y,10:00:00,10:00:05\n"
            + "C,y,10:00:00,10:00:07\n"
            + "A,n,10:00:00,09:59:00\n"
            + "A,y,11:00:00,";
    List<String> interval = List.of("in", "out");
    assertThat(read(text, request(false, interval, List.of("desk=a", "desk=B", "ok=y"))).values())
        .containsExactly(120, 5);
    assertThatThrownBy(() -> read(text, request(false, interval, List.of())))
        .hasMessageContainingAll("line 5", "earlier");
    assertThatThrownBy(() -> read(text, request(false, interval, List.of("desk=D"))))
        .hasMessageContainingAll("--where", "\"C\"");
  }
}
