import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.Claim;
import org.queuecheck.validation.Scenario;

/**
 * Your own formula is a claim, and so is a number printed in a book. Here they are the
 * Pollaczek-Khinchine mean wait in M/G/1, and a common slip that is declared wrong.
 */
public class E02OwnFormula implements Scenario {
  @Override
  public List<Case> cases() {
    double rate = 0.5;
    Distribution service = Uniform.between(0, 2);
    double load = rate * service.mean();
    double wait = rate * service.moment(2) / (2 * (1 - load));
    double waitIfExponential = load * service.mean() / (1 - load);

    Model model = Model.of(Station.servers(1).service(service), Flow.poisson(rate));
    return List.of(
        Case.of("uniform service", model)
            .claim("Pollaczek-Khinchine", Measure.meanWait(), wait)
            .printed("my table", Measure.meanQueue(), "0.333")
            .claim(Claim.of("M/M/1 formula", Measure.meanWait(), waitIfExponential).erratum()));
  }
}
