package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @TempDir Path folder;

  private Durations read(String text, String charset) throws IOException {
    return Durations.read(Files.write(folder.resolve("times.csv"), text.getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5\n1.25\n1200",
        "0,5\r1,25\r1200\r",
        "Durée\r\n0,5\r\n\r\n1,250\r\n1.200,0\r\n",
        "Shop, March\n\nwho;time\na;0,5\n;\nb; 1,25 \nc;1 200\n",
        "who\ttime\na\t.5\nb\t1.25\nc\t1.2E3\n",
        "who,time\n\"a,\"\"\nb\", \"0,5\"\nb,\"1,25\"\nc,1200\n",
        "time\n0:00:00.5\n0:00:01,25\n0:20:00\n"
      })
  void readsFilesAsPeopleSaveThem(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(read(text, charset).values()).containsExactly(0.5, 1.25, 1200);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.2.3/2/3|line 1|not a number",
        "O.5/2/3|line 1|not a number",
        "t/1/NaN|line 3|not a number",
        "t/1/-2|line 3|negative",
        "a,t/x,1/Total,7|line 3|summary",
        "t/about 0.5/1|line 2|not a number",
        "t/1,234/5|line 2|--decimal",
        "t/1:30/2:10|line 2|m:ss or h:mm",
        "t/0.5/1,5|line 3|mix",
        "a,b/1,2/3,4|line 1|several columns",
        "t/1/\"2/3|line 3|quote",
        "t/1/1e-999|line 3|outside"
      })
  void namesTheLineAndTheCause(String lines, String line, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), "UTF-8"))
        .hasMessageContainingAll(line, cause);
  }

  @Test
  void choosesAColumnByNameOrNumber() throws IOException {
    Path file = Files.writeString(folder.resolve("two.csv"), "\uFEFFid, Time \n1,5\n2,7\n");
    assertThat(Durations.read(file, "TIME").values()).containsExactly(5, 7);
    assertThat(Durations.read(file, "2").values()).containsExactly(5, 7);
  }

  @Test
  void warnsOfCorrelationAndZeros() {
    assertThat(
            Durations.of(IntStream.range(0, 100).asDoubleStream().toArray()).warnings().toString())
        .contains("correlated", "Zeros");
    assertThat(Durations.of(3, 1, 4, 1, 5, 9, 2, 6).warnings()).isEmpty();
  }
}
