package org.queuecheck.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

class ModelTextTest {
  private static final Distribution UNIT = Exponential.withRate(1);

  @Test
  void kendallNotationShowsLimitsOnlyWhereThereAreSome() {
    Station station = Station.servers(3).service(UNIT);
    assertThat(new Kendall(Model.of(station, Flow.poisson(1))).text()).isEqualTo("M/M/3");
    assertThat(new Kendall(Model.of(station.capacity(7), Flow.poisson(1).batches(0.5, 0.5))).text())
        .isEqualTo("M^X/M/3/7");
    assertThat(
            new Kendall(Model.of(station.service(Erlang.withMean(2, 1)), Flow.closed(9, UNIT)))
                .text())
        .isEqualTo("M/E2/3//9");
    assertThat(new Kendall(Model.of(station, Flow.open(Deterministic.of(1)).patience(UNIT))).text())
        .isEqualTo("D/M/3+M");
    assertThat(
            new Kendall(
                    Model.of(
                        station.memory(4).discipline(Discipline.PROCESSOR_SHARING),
                        Flow.poisson(1).volume(UNIT)))
                .text())
        .isEqualTo("M/M/3/(inf,V=4) PS");
  }

  @Test
  void theWordsHoldEveryParameter() {
    Model shop =
        Model.of(
            Station.servers(1)
                .service(Gamma.withMeanAndCv(0.5, 2))
                .overloadService(Hysteresis.onAt(5).offAt(2), Uniform.between(0, 0.25)),
            Flow.closed(6, Exponential.withRate(2)));
    assertThat(new Prose(shop).text())
        .isEqualTo(
            "The station has 1 server. Service is gamma with mean 0.5 and cv 2. From a start with 5"
                + " or more present until one with 2 or fewer, it is uniform from 0 to 0.25."
                + " Customers come from 6 sources, whose think time is exponential with mean 0.5.");
  }
}
