import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.ScenarioTests;

/** QueueCheck as another project sees it, through the installed artifacts. */
class ConsumerTest {
  @TestFactory
  Stream<DynamicTest> singleServer() {
    Model model = Model.of(Station.servers(1).service(Exponential.withRate(2)), Flow.poisson(1));
    return ScenarioTests.of(
        () -> List.of(Case.of("M/M/1", model).claim("load / (1 - load)", Measure.meanNumber(), 1)));
  }

  @Test
  void sourcesAndPublicJavadocAreInstalled() {
    assertNotNull(Scenario.class.getResource("Scenario.java"));
    assertNotNull(Scenario.class.getResource("Scenario.html"));
    assertNull(Scenario.class.getResource("internal/package-summary.html"));
    assertNull(Scenario.class.getResource("internal/suite/package-summary.html"));
  }
}
