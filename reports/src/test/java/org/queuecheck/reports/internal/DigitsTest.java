package org.queuecheck.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.65432|2.64232|2.66632|2.654 +/- 0.012",
        "0.99999|0.97999|1.01999|1.000 +/- 0.020",
        "12345|11145|13545|12300 +/- 1200",
        "3.512e-24|3.402e-24|3.622e-24|3.51e-24 +/- 1.1e-25",
        "0|0|0.003|0 [0, 0.0030]",
        "1|0|Infinity|1 [0, inf]",
        "2|2|2|2"
      })
  void matchesDigitsToTheInterval(double value, double low, double high, String expected) {
    assertThat(Digits.interval(value, low, high)).isEqualTo(expected);
  }

  @Test
  void tellsCloseValuesApart() {
    assertThat(Digits.apart(1.00000002, 1)).isEqualTo("1.00000002");
  }
}
