package org.queuecheck.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  static Stream<Arguments> forms() {
    return Stream.of(
        Arguments.of("meanNumber@cpu", Measure.meanNumber().at("cpu")),
        Arguments.of("sdNumber", Measure.sdNumber()),
        Arguments.of("meanQueue", Measure.meanQueue()),
        Arguments.of("meanWait[a]@b", Measure.meanWait().at("b").forFlow("a")),
        Arguments.of("meanResponse", Measure.meanResponse()),
        Arguments.of("throughput", Measure.throughput()),
        Arguments.of("utilization", Measure.utilization()),
        Arguments.of("loss[second]", Measure.loss().forFlow("second")),
        Arguments.of("abandonment", Measure.abandonment()),
        Arguments.of("meanBusyPeriod", Measure.meanBusyPeriod()),
        Arguments.of("busyPeriodTail(2.5)", Measure.busyPeriodTail(2.5)),
        Arguments.of("waitTail(1e-7)", Measure.waitTail(1e-7)),
        Arguments.of("waitQuantile(0.95)", Measure.waitQuantile(0.95)),
        Arguments.of("responseQuantile(0.5)", Measure.responseQuantile(0.5)),
        Arguments.of("overloadShare", Measure.overloadShare()),
        Arguments.of("switchRate", Measure.switchRate()),
        Arguments.of("meanVolume", Measure.meanVolume()),
        Arguments.of("p(0)", Measure.p(0)),
        Arguments.of("p(1,2)", Measure.p(1, 2)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void printsAndReadsItsTextForm(String text, Measure measure) throws Exception {
    assertThat(measure).hasToString(text).isEqualTo(Copies.bySerialization(measure));
    assertThat(Measure.parse(text)).isEqualTo(measure).hasSameHashCodeAs(measure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' p( 1, 2.0 ) '|p(1,2)",
        "meanWait()|meanWait",
        "loss@cpu[a]|loss[a]@cpu",
        "waitTail(+.50)|waitTail(0.5)",
        "waitTail(-0)|waitTail(0)"
      })
  void readsOtherSpellings(String text, String usual) {
    assertThat(Measure.parse(text)).hasToString(usual);
  }

  @Property(seed = "1")
  void anyTimeSurvivesPrinting(@ForAll long bits) {
    double time =
        Double.longBitsToDouble(
            Long.remainderUnsigned(
                bits * 0x9E3779B97F4A7C15L, Double.doubleToLongBits(Double.MAX_VALUE)));
    assertThat(Measure.parse(Measure.waitTail(time).toString()).arguments()).containsExactly(time);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two words",
        " padded ",
        "a[0]",
        "a]@b",
        "me@home",
        "f(x)",
        "черга",
        "line\nbreak"
      })
  void anyFlowNameSurvivesPrinting(String flow) {
    Measure measure = Measure.parse(Measure.p(3).forFlow(flow).at("a@b (2)").toString());
    assertThat(measure.flow()).contains(flow);
    assertThat(measure.station()).contains("a@b (2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|cannot read",
        "p(3|cannot read",
        "loss[]|cannot read",
        "loss@|cannot read",
        "mean wait|cannot read",
        "meanwait|no measure \"meanwait\". Use one of [meanNumber",
        "p|p() needs whole numbers",
        "p(-1)|p(-1) needs",
        "p(1.5)|p(1.5) needs",
        "p(1e10)|p(1e10) needs",
        "p(1,)|is not a number",
        "waitTail(NaN)|\"NaN\" in",
        "waitTail(1f)|\"1f\" in",
        "waitTail(1e999)|needs one time",
        "waitTail(1,2)|needs one time",
        "waitQuantile(1)|needs one share",
        "meanWait(2)|takes no argument"
      })
  void refusesBadText(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Measure.parse(text))
        .withMessageContaining(message);
  }

  @Test
  void aCustomMeasureIsNotTheBuiltInOneOfItsName() {
    assertThat(Measure.custom("loss"))
        .isEqualTo(Measure.custom("loss"))
        .isNotEqualTo(Measure.loss());
  }
}
