package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Measure;
import org.queuecheck.gpss.GpssModel;

/** GPSS programs as networks. Each run raises a false alarm with a chance below 1%. */
class GpssNetworksTest {
  private static GpssModel model(String line) {
    return GpssModel.parse((line + " | GENERATE 50 | TERMINATE 1 | START 1").replace(" | ", "\n"));
  }

  private static Results run(List<Case> cases) {
    return Validation.of(List.<Scenario>of(() -> cases)).precision(0.03).run();
  }

  @Test
  void aLimitedQueueIsRecognisedAndItsShortRunIsSetBesideTheSteadyState() {
    GpssModel model =
        model(
            "GENERATE (Exponential(1,0,1)) | TEST L Q$Line,3,Lost | QUEUE Line | SEIZE Desk |"
                + " DEPART Line | ADVANCE (Exponential(1,0,1)) | RELEASE Desk | Lost TERMINATE");
    // At a load of 1, the five states of M/M/1/4 are equally likely.
    Results results =
        run(
            List.of(
                Case.of("shop", model)
                    .claim("theory", Measure.loss(), 0.2)
                    .claim("theory", Measure.custom("n1"), 50)
                    .claim("steady", Measure.custom("QA$Line"), 1.2)));
    CaseResult shop = results.cases().get(0);
    assertThat(
            shop.rows().stream()
                .filter(row -> row.kind() == Row.Kind.CLAIM)
                .map(row -> row.measure() + " " + row.verdict().orElseThrow()))
        .containsExactly("loss AGREES", "N$1 AGREES", "QA$LINE DISAGREES");
    assertThat(shop.warnings())
        .anyMatch(note -> note.startsWith("QA$LINE averages") && note.contains("below"));
  }

  @Test
  void anotherProgramIsStillRunAndTheLineIsNamed() {
    CaseResult result =
        run(List.of(Case.of("copies", model("GENERATE 2,1 | SPLIT 1 | TERMINATE")))).cases().get(0);
    assertThat(result.warnings()).singleElement().asString().contains("line 2");
    assertThat(result.rows()).anyMatch(row -> row.measure().equals("N$3") && row.low() > 40);
  }

  @Test
  void anOverloadedNetworkKeepsItsOwnRun() {
    CaseResult result =
        run(List.of(
                Case.of(
                    "full", model("GENERATE 2,1 | SEIZE 1 | ADVANCE 3 | RELEASE 1 | TERMINATE"))))
            .cases()
            .get(0);
    assertThat(result.rows())
        .anyMatch(row -> row.measure().equals("FR$1") && row.low() > 900)
        .noneMatch(row -> row.kind() == Row.Kind.SOLVER);
  }

  @Test
  @Tag("slow")
  void theWayANetworkIsWrittenDoesNotChangeItsSteadyState() {
    String come = "GENERATE (Exponential(1,0,3))";
    String serve = " | ADVANCE (Exponential(1,0,1)) | RELEASE Desk | ";
    List<Case> cases =
        Stream.of(
                come
                    + " | SAVEVALUE Came+,1 | QUEUE Line | SEIZE Desk | DEPART Line"
                    + serve
                    + "TERMINATE",
                come
                    + " | QUEUE Line | Go SEIZE Desk | DEPART Line"
                    + serve
                    + "TERMINATE | "
                    + come
                    + ",,1E7 | QUEUE Line | TRANSFER ,Go",
                come
                    + " | ADVANCE 2 | SEIZE Desk"
                    + serve
                    + "TERMINATE | GENERATE ,,,1 | ADVANCE 40 | TERMINATE 1",
                "Came MATRIX ,200,1 | In "
                    + come
                    + " | MSAVEVALUE Came,N$In,1,AC1 | SEIZE Desk"
                    + serve
                    + "TERMINATE",
                "INITIAL X$More,1 | START 1 | CLEAR | "
                    + come
                    + " | SEIZE Desk | ADVANCE X$More"
                    + serve
                    + "TERMINATE",
                "GENERATE ,,,3 | ADVANCE 1,1 | Think ADVANCE 5,4 | SEIZE Desk"
                    + serve
                    + "TRANSFER ,Think",
                "GENERATE ,,,2 | One ADVANCE 5,4 | SEIZE Desk"
                    + serve
                    + "Two ADVANCE 2,1 | TRANSFER ,One | GENERATE ,,,2 | TRANSFER ,Two",
                come + " | TEST E F$Desk,0,Out | SEIZE Desk" + serve + "Out TERMINATE",
                come
                    + " | TEST E Q1,0,Out | QUEUE 1 | SEIZE Desk | DEPART 1"
                    + serve
                    + "Out TERMINATE")
            .map(line -> Case.of(line, model(line)))
            .toList();
    assertThat(cases).allMatch(each -> each.model().isPresent());
    Results results = run(cases);
    assertThat(results.failures()).isEmpty();
    assertThat(results.count(Verdict.DISAGREES)).isZero();
    assertThat(results.count(Verdict.AGREES)).isGreaterThan(5L * cases.size());
  }

  @Test
  void aProgramThatOnlyLooksLikeANetworkIsNone() {
    assertThat(
            List.of(
                "GENERATE ,,,6 | TRANSFER .5,One,Two | One ADVANCE 2,1 | SEIZE 1 | ADVANCE 1,1 |"
                    + " RELEASE 1 | TRANSFER ,One | Two ADVANCE 2,1 | TRANSFER ,Two",
                "Most EQU 1 | Time FUNCTION RN1,C2 | 0,0/1,Most | Most EQU 3 | GENERATE 2,1 | SEIZE"
                    + " 1 | ADVANCE FN$Time | RELEASE 1 | TERMINATE",
                "Room STORAGE 2 | GENERATE 2,1 | TEST L S$Room,3,Out | ENTER Room | ADVANCE 1,1 |"
                    + " LEAVE Room | Out TERMINATE"))
        .allMatch(line -> Case.of("odd", model(line)).model().isEmpty());
  }

  /** Use -Dprograms=500 for a long search. */
  @Test
  @Tag("slow")
  void theInterpreterAgreesWithTheSolversOnRandomNetworks() {
    List<Case> cases =
        IntStream.range(0, Integer.getInteger("programs", 10))
            .mapToObj(
                seed -> Case.of("program " + seed, model(program(new SplittableRandom(seed)))))
            .toList();
    Results results = run(cases);
    assertThat(cases)
        .filteredOn(each -> each.model().isPresent())
        .hasSizeGreaterThan(cases.size() / 2);
    assertThat(results.failures()).isEmpty();
    assertThat(
            results.cases().stream()
                .flatMap(
                    result ->
                        result.rows().stream()
                            .filter(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)))
                            .map(row -> result.name() + ": " + row)))
        .isEmpty();
    assertThat(results.count(Verdict.AGREES)).isGreaterThan(5L * cases.size());
    System.out.println(
        "Recognised: "
            + cases.stream().filter(each -> each.model().isPresent()).count()
            + ", agreeing figures: "
            + results.count(Verdict.AGREES));
  }

  private static String program(SplittableRandom random) {
    boolean closed = random.nextInt(4) == 0;
    String out = closed ? "Think" : "Out";
    var text = new StringBuilder("Shape FUNCTION RN2,C3 | 0,0/0.8,1/1,3 | ");
    if (!closed && random.nextInt(3) == 0) {
      text.append("GENERATE (Exponential(3,0,6)),,,,")
          .append(random.nextInt(2))
          .append(" | TRANSFER ,At0 | ");
    }
    text.append(
        closed
            ? "GENERATE ,,,5 | Think ADVANCE (Exponential(1,0,4))"
            : pick(
                random,
                "GENERATE (Exponential(1,0,3))",
                "GENERATE (Exponential(1,0,3))",
                "GENERATE 3,2"));
    int stations = 1 + random.nextInt(3) / 2;
    for (int at = 0; at < stations; at++) {
      boolean single = random.nextBoolean();
      String service =
          pick(
              random,
              "ADVANCE (Exponential(2,0,1))",
              "ADVANCE (Exponential(2,0,1))",
              "ADVANCE 1,0.5",
              "ADVANCE 1",
              "ADVANCE 1.1,FN$Shape",
              "ADVANCE (2#Gamma(1,0,0.25,2))");
      String take = single ? "SEIZE Desk@" : "ENTER Desk@";
      String free = single ? "RELEASE Desk@" : "LEAVE Desk@";
      String limit =
          pick(
              random,
              "MARK",
              "MARK",
              "TEST L Q$Line@,2," + out,
              "TEST G Q$Line@,1,In@ | TRANSFER ," + out,
              (single ? "GATE NU Desk@," : "GATE SNF Desk@,") + out);
      String body =
          pick(
              random,
              "QUEUE Line@ | " + take + " | DEPART Line@ | " + service + " | " + free,
              "QUEUE Line@ | " + take + " | " + service + " | " + free + " | DEPART Line@");
      if (random.nextInt(6) == 0) {
        limit = "GATE SNF Room@," + out;
        body = "ENTER Room@ | " + take + " | LEAVE Room@ | " + service + " | " + free;
      }
      text.append(
          (" | Desk@ STORAGE 2 | Room@ STORAGE 2 | At@ "
                  + limit
                  + " | In@ "
                  + body
                  + pick(random, "", "", " | TRANSFER 200,,At0"))
              .replace("@", String.valueOf(at)));
    }
    return text + (closed ? " | TRANSFER ,Think" : " | Out TERMINATE");
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
