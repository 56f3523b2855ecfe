package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Require;
import org.queuecheck.validation.SweepPoint;

/** The content of a case. */
public record CaseSpec(String name, Optional<Subject> subject, List<Part> parts) {
  /** A measure in its one spelling for this case's model. */
  public Measure resolve(Measure measure) {
    Require.present("Case", "measure", measure);
    return subject.map(present -> present.resolve(measure)).orElse(measure);
  }

  /** Its place in a sweep, if it is in one. */
  public Optional<SweepPoint> point() {
    return all(Part.Swept.class).map(Part.Swept::point).findFirst();
  }

  <T extends Part> Stream<T> all(Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast);
  }

  List<Assertion> claimsOn(Measure measure) {
    return all(Part.Claimed.class)
        .map(Part.Claimed::claim)
        .filter(claim -> resolve(claim.measure()).equals(measure))
        .map(
            claim ->
                new Assertion(
                    claim.label(),
                    measure,
                    claim.stated(),
                    claim.noise(),
                    claim.erratum(),
                    claim.subject(),
                    claim.unjudged()))
        .toList();
  }
}
