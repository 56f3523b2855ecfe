package org.queuecheck.analytic.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.FixedPrecisionApfloatHelper;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.DeclinedException;

class WorkingPrecisionTest {
  /** 1 / ((1e100 + 3) - 1e100), which divides by 0 below 100 digits. */
  private static double[] third(int digits) {
    var math = new FixedPrecisionApfloatHelper(digits);
    Apfloat large = WorkingPrecision.of(1e100, digits);
    return WorkingPrecision.doubles(
        math.divide(Apfloat.ONE, math.subtract(math.add(large, new Apfloat(3)), large)));
  }

  @Test
  void growsUntilTheDigitsSuffice() {
    assertThat(WorkingPrecision.settle(20, 1000, WorkingPrecisionTest::third)[0])
        .isCloseTo(1.0 / 3, within(1e-15));
  }

  @Test
  void declinesPastTheLimit() {
    assertThatThrownBy(() -> WorkingPrecision.settle(20, 90, WorkingPrecisionTest::third))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("90 digits");
  }

  @Test
  void usesOneThreadAndLeavesNoSettingsBehind() {
    assertThat(
            WorkingPrecision.settle(
                20,
                90,
                digits -> new double[] {ApfloatContext.getContext().getNumberOfProcessors()}))
        .containsExactly(1);
    assertThat(ApfloatContext.getThreadContext()).isNull();
  }
}
