package org.queuecheck.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.validation.Results;
import org.xml.sax.InputSource;
import tech.tablesaw.api.Table;

class TextFormatsTest {
  private final Results awkward =
      Samples.of(Samples.shop(Samples.AWKWARD), Samples.failed("broken"));

  @Test
  void showsAFewCasesInFull() {
    String text = Reports.summary(Samples.stored());
    assertThat(text)
        .contains("M/M/1", "Warning: The load is high.", "no luck in broken", "hardly visited")
        .containsPattern("meanQueue +~0.5 +0.5012 \\+/- 0.0023 +0.60 +shop +DISAGREES")
        .matches("\\p{ASCII}*");
    assertThat(text.lines().toList())
        .last()
        .asString()
        .startsWith("1 figure DISAGREES; 1 case FAILED to run.");
    assertThat(Reports.summary(Samples.stored(), true)).contains("\033[31mDISAGREES");
  }

  @Test
  void showsOnlyTheLikeliestStatesAndWhyNoSolverApplies() {
    assertThat(Reports.summary(Samples.of(Samples.states(60))))
        .contains("p(5)", "54 more", "the flow is open", "Nothing was confirmed")
        .doesNotContain("p(6)");
  }

  @Test
  void keepsASuiteToAScreenAndMarksAnInterruption() {
    var suite =
        new Results(
            "1.0.0",
            Samples.SETTINGS,
            false,
            IntStream.range(0, 137).mapToObj(index -> Samples.shop("case " + index)).toList());
    assertThat(Reports.summary(suite).lines())
        .hasSizeLessThan(30)
        .allMatch(line -> line.length() <= 110)
        .anyMatch(line -> line.contains("10 of 137"))
        .last()
        .asString()
        .startsWith("INCOMPLETE");
    assertThat(Reports.render(suite, Format.JUNIT)).contains("errors=\"1\"", "INCOMPLETE");
  }

  @Test
  void namesStayText() {
    assertThat(Reports.summary(awkward)).doesNotContain("\033").contains("Черга", "[U+001B]");
    assertThat(Reports.render(awkward, Format.MARKDOWN))
        .contains("\\|\\<i\\>\\&\\_", "0.5012 ± 0.0023");
    assertThat(Reports.render(awkward, Format.LATEX))
        .matches("\\p{ASCII}*")
        .contains(
            "\\&\\_\\{\\textbackslash{}x\\}\\%\\$\\#",
            "M\\\"{u}ller $\\lambda$", "$0.5012 \\pm 0.0023$");
    assertThat(Reports.render(awkward, Format.CSV)).contains("demo,\"'=[*a,\"\"b\"\"|");
  }

  @Test
  void csvHasEveryDigit() {
    assertThat(Reports.render(Samples.stored(), Format.CSV))
        .isEqualTo(
            """
            scenario,case,measure,kind,source,value,low,high,verdict
            demo,shop,meanQueue,simulation,simulation,0.5012,0.4989,0.5035,AGREES
            demo,shop,meanQueue,solver,chain,0.5,0.5,0.5,AGREES
            demo,shop,meanQueue,claim,shop,0.6,0.595,0.605,DISAGREES
            demo,shop,p(9),simulation,simulation,4.9E-324,0.0,Infinity,INCONCLUSIVE
            """);
  }

  @Test
  void junitXmlParsesAndGivesBothValuesAndTheSeed() throws Exception {
    var xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Reports.render(awkward, Format.JUNIT))));
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("<i>&", "gives 0.60, chain gives 0.5", "seed " + Long.MAX_VALUE);
    assertThat(xml.getElementsByTagName("error").item(0).getTextContent()).contains("no luck");
  }

  @Test
  void longLatexTablesAreCutIntoParts() {
    assertThat(Reports.render(Samples.of(Samples.states(100)), Format.LATEX))
        .contains("p(99)", "(continued)", "{\\times}10^{-30}");
  }

  @Test
  void tablesHoldCountsAndComparisons() {
    assertThat(
            Tables.counts(Samples.stored()).columns().stream().map(column -> column.getString(0)))
        .containsExactly("demo", "2", "2", "1", "1", "0", "1");
    Table comparison = Tables.comparison(Samples.shop("shop"));
    assertThat(comparison.doubleColumn("analytic").asDoubleArray())
        .containsExactly(0.5, Double.NaN);
    assertThat(comparison.stringColumn("verdict").asList())
        .containsExactly("DISAGREES", "INCONCLUSIVE");
    assertThat(Tables.figures(Samples.stored()).rowCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void isTheSameInEveryLocale(String language) {
    List<String> expected = everything();
    Locale original = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(everything()).isEqualTo(expected);
    } finally {
      Locale.setDefault(original);
    }
  }

  private List<String> everything() {
    return Stream.concat(
            Stream.of(Reports.summary(awkward)),
            Arrays.stream(Format.values()).map(format -> Reports.render(awkward, format)))
        .toList();
  }
}
