package org.queuecheck.gpss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.gpss.internal.text.Mistake;

/** Programs without chance, whose figures were worked out by hand from the rules. */
class TraceTest {
  static Stream<Arguments> traces() {
    return Stream.of(resources(), control(), habits()).flatMap(each -> each);
  }

  private static Stream<Arguments> habits() {
    return Stream.of(
        arguments(
            "indirection through P$",
            "GENERATE ,,,1 | ASSIGN Which,2 | SAVEVALUE 2,9 | SAVEVALUE Got,X*P$Which | TERMINATE 1"
                + " | START 1",
            "X$GOT=9"),
        arguments(
            "END as a name", "GENERATE ,,,1 | SAVEVALUE End,4 | TERMINATE 1 | START 1", "X$END=4"),
        arguments(
            "a blank before a parenthesis",
            "GENERATE ,,,1 | SEIZE Desk (the first) | ADVANCE DUniform (1,3,3) | RELEASE Desk |"
                + " TERMINATE 1 | START 1",
            "AC1=3"),
        arguments(
            "a member that is sent away is not gathered",
            "GENERATE ,,1,1 | SEIZE Desk | SPLIT 1,Copy | Meet GATHER 2 | Out TERMINATE | Copy"
                + " ADVANCE 9 | TRANSFER ,Meet | GENERATE ,,3,1 | PREEMPT Desk,,Out,,RE | RETURN"
                + " Desk | TERMINATE | GENERATE 20 | TERMINATE 1 | START 1",
            "W$4=1 N$5=1"));
  }

  private static Stream<Arguments> resources() {
    return Stream.of(
        arguments(
            "a queue builds up",
            "GENERATE 2 | QUEUE Line | SEIZE Desk | DEPART Line | ADVANCE 3 | RELEASE Desk |"
                + " TERMINATE 1 | START 3",
            "AC1=11 FC$DESK=4 QC$LINE=5 QZ$LINE=1 QT$LINE=1.4 FT$DESK=2.25 W$2=1 N$3=4"),
        arguments("offset and limit", "GENERATE 5,,1,3 | TERMINATE 1 | START 3", "AC1=11 N$1=3"),
        arguments(
            "a smaller request overtakes",
            "Room STORAGE 3 | GENERATE ,,1,1 | ENTER Room,2 | ADVANCE 10 | LEAVE Room,2 | TERMINATE"
                + " | GENERATE ,,2,1 | ENTER Room,2 | TERMINATE 1 | GENERATE ,,3,1 | ENTER Room |"
                + " SAVEVALUE Got,AC1 | TERMINATE | START 1",
            "AC1=11 X$GOT=3 SC$ROOM=5 R$ROOM=0"),
        arguments(
            "priority in the delay chain",
            "GENERATE ,,1,1 | SEIZE Desk | ADVANCE 9 | RELEASE Desk | TERMINATE | GENERATE ,,2,1 |"
                + " TRANSFER ,Wait | GENERATE ,,3,1,5 | Wait SEIZE Desk | SAVEVALUE Who,PR |"
                + " RELEASE Desk | TERMINATE 1 | START 1",
            "X$WHO=5 AC1=10"),
        arguments(
            "a victim finishes its delay",
            "GENERATE ,,1,1 | SEIZE Desk | ADVANCE 10 | RELEASE Desk | TERMINATE 1 | GENERATE"
                + " ,,4,1,1 | PREEMPT Desk,PR | ADVANCE 5 | RETURN Desk | TERMINATE | START 1",
            "AC1=16 FC$DESK=2"),
        arguments(
            "a victim is sent away",
            "GENERATE ,,1,1 | SEIZE Desk | ADVANCE 10 | TERMINATE | Out SAVEVALUE Left,P$Rest |"
                + " TERMINATE 1 | GENERATE ,,4,1,1 | PREEMPT Desk,PR,Out,Rest,RE | ADVANCE 5 |"
                + " RETURN Desk | TERMINATE | START 1",
            "AC1=4 X$LEFT=7"),
        arguments(
            "an unavailable facility",
            "GENERATE ,,1,1 | SEIZE Desk | ADVANCE 10 | RELEASE Desk | TERMINATE 1 | GENERATE ,,2,1"
                + " | FUNAVAIL Desk | ADVANCE 4 | FAVAIL Desk | TERMINATE | START 1",
            "AC1=15"),
        arguments(
            "an unavailable storage",
            "Room STORAGE 1 | GENERATE ,,1,1 | SUNAVAIL Room | ADVANCE 6 | SAVAIL Room | TERMINATE"
                + " | GENERATE ,,2,1 | ENTER Room | TERMINATE 1 | START 1",
            "AC1=7"),
        arguments(
            "a test waits",
            "GENERATE ,,,1 | TEST GE X$Seen,3 | TERMINATE 1 | GENERATE 2 | SAVEVALUE Seen+,1 |"
                + " TERMINATE | START 1",
            "AC1=6"),
        arguments(
            "a gate waits",
            "GENERATE ,,,1 | GATE LS Door | TERMINATE 1 | GENERATE 7 | LOGIC I Door | TERMINATE |"
                + " START 1",
            "AC1=7 LS$DOOR=1"),
        arguments(
            "both ways are blocked",
            "GENERATE 1,,,3 | TRANSFER BOTH,One,Two | One SEIZE 1 | ADVANCE 10 | RELEASE 1 |"
                + " TERMINATE 1 | Two SEIZE 2 | ADVANCE 4 | RELEASE 2 | TERMINATE 1 | START 3",
            "AC1=11 FC$1=1 FC$2=2"));
  }

  private static Stream<Arguments> control() {
    return Stream.of(
        arguments(
            "a loop and a subroutine",
            "GENERATE ,,,1 | ASSIGN Left,4 | Again TRANSFER SBR,Sub,Home | LOOP Left,Again |"
                + " TERMINATE 1 | Sub ADVANCE P$Left | TRANSFER P,Home,1 | START 1",
            "AC1=10"),
        arguments(
            "copies are assembled",
            "GENERATE ,,,1 | SPLIT 3,,Part | ADVANCE P$Part | ASSEMBLE 4 | TERMINATE 1 | START 1",
            "AC1=4 N$2=1 N$3=4 N$5=1"),
        arguments(
            "copies are gathered",
            "GENERATE ,,,1 | SPLIT 2,,Part | ADVANCE P$Part | GATHER 3 | SAVEVALUE Sum+,AC1 |"
                + " TERMINATE 1 | START 3",
            "X$SUM=9"),
        arguments(
            "relatives match",
            "GENERATE ,,,1 | SPLIT 1,Other | Here MATCH There | TERMINATE 1 | Other ADVANCE 8 |"
                + " There MATCH Here | TERMINATE | START 1",
            "AC1=8"),
        arguments(
            "a user chain",
            "GENERATE 1,,,3 | ASSIGN Key,(9-AC1) | LINK Shelf,P$Key | Out SAVEVALUE First,P$Key |"
                + " TERMINATE 1 | GENERATE 5 | UNLINK Shelf,Out,1 | TERMINATE | START 1",
            "X$FIRST=6 CH$SHELF=2 CC$SHELF=3 CA$SHELF=1.8"),
        arguments(
            "select and count",
            "GENERATE ,,,1 | QUEUE 1,3 | QUEUE 2 | QUEUE 3,2 | SELECT MIN Best,1,3,,Q | COUNT G"
                + " Many,1,3,1,Q | SAVEVALUE 1,P$Best | SAVEVALUE 2,P$Many | TERMINATE 1 | START 1",
            "X$1=2 X$2=2"),
        arguments(
            "a table",
            "Stay TABLE AC1,2,2,3 | GENERATE 1 | TABULATE Stay | TERMINATE 1 | START 5",
            "TB$STAY=3 TC$STAY=5 TD$STAY=1.5811388 TF$STAY(2)=2 TF$STAY(4)=2 TF$STAY(more)=1"),
        arguments(
            "operators",
            "Sum VARIABLE 1+2#3^2-7@4+7\\2+1/4 | GENERATE ,,,1 | SAVEVALUE 1,V$Sum | SAVEVALUE"
                + " 2,((3>2)&(2'LE'1)) | TERMINATE 1 | START 1",
            "X$1=19.25 X$2=0"),
        arguments(
            "functions",
            "Line FUNCTION AC1,C2 | 0,0/10,5 | Stair FUNCTION AC1,D3 | 2,7/4,8/6,9 | GENERATE 3 |"
                + " SAVEVALUE 1,FN$Line | SAVEVALUE 2,FN$Stair | ADVANCE 2,FN$Stair | TERMINATE 1 |"
                + " START 1",
            "AC1=19 X$1=5 X$2=9"),
        arguments(
            "a matrix and indirection",
            "Grid MATRIX ,2,3 | INITIAL MX$Grid(2,3),4 | GENERATE ,,,1 | ASSIGN 1,7 | MSAVEVALUE"
                + " Grid+,2,3,P1 | SAVEVALUE *1,MX$Grid(2,3) | SAVEVALUE 1,X*1 | TERMINATE 1 |"
                + " START 1",
            "MX$GRID(2,3)=11 X$7=11 X$1=11"),
        arguments(
            "a procedure",
            "PROCEDURE Total(Top) BEGIN TEMPORARY Sum; Sum = 0; WHILE (Top > 0) DO BEGIN Sum = Sum"
                + " + Top; Top = Top - 1; END; RETURN Sum; END; | GENERATE (Total(4)) | TERMINATE 1"
                + " | START 2",
            "AC1=20"),
        arguments(
            "reset",
            "GENERATE 2 | QUEUE Line | TERMINATE 1 | START 2,NP | RESET | START 1",
            "AC1=6 QC$LINE=3 QA$LINE=2 N$1=1"),
        arguments(
            "clear",
            "GENERATE 2 | SAVEVALUE 1+,1 | TERMINATE 1 | START 2 | CLEAR OFF | START 1",
            "AC1=2 X$1=3"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("traces")
  void aTraceGivesItsFigures(String name, String program, String expected) {
    Map<String, Double> figures = Traces.figures(Traces.model(program));
    for (String figure : expected.split(" ")) {
      String[] parts = figure.split("=");
      assertThat(figures.get(parts[0]))
          .as(figure)
          .isCloseTo(Double.parseDouble(parts[1]), within(1e-6));
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("GENERATE 1 | SIEZE Desk", "line 2, column"),
        arguments("GENERATE 1 | JOIN Club", "JOIN"),
        arguments("GENERATE 1 | TERMINATE 1 | CONDUCT Trial()", "CONDUCT"),
        arguments("GENERATE 1 | TERMINATE 1", "--start"),
        arguments("GENERATE 1 | TERMINATE | START 1", "never end"),
        arguments(
            "GENERATE 3 | RELEASE Desk | TERMINATE 1 | START 1",
            "time 3, to transaction 1, at block 2"),
        arguments("GENERATE 1 | ENTER Room | TERMINATE 1 | START 1", "no storage ROOM"),
        arguments("GENERATE 1 | ADVANCE 1,2 | TERMINATE 1 | START 1", "half-width"),
        arguments("GENERATE 1 | ADVANCE (1/0) | TERMINATE 1 | START 1", "line 2"),
        arguments("GENERATE ,,,1 | TERMINATE 1 | START 2", "nothing more can happen"),
        arguments("GENERATE 1 | Spin TRANSFER ,Spin | TERMINATE 1 | START 1", "stood still"),
        arguments(
            "GENERATE 1 | Back SPLIT 9,Back | ADVANCE 1 | TERMINATE 1 | START 1",
            "1,000,000 transactions"),
        arguments("Self VARIABLE V$Self | GENERATE V$Self | TERMINATE 1 | START 1", "line"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamed(String program, String words) {
    assertThatThrownBy(() -> Traces.model(program).report(1))
        .isInstanceOf(Mistake.class)
        .hasMessageContaining(words);
  }

  static Stream<Arguments> distributions() {
    return Stream.of(
        arguments("Exponential(1,2,3)", 5, 3),
        arguments("Uniform(1,2,8)", 5, 1.732051),
        arguments("Normal(1,4,2)", 4, 2),
        arguments("Gamma(1,1,2,0.25)", 1.5, 1),
        arguments("Poisson(1,4)", 4, 2),
        arguments("Triangular(1,0,6,6)", 4, 1.414214),
        arguments("DUniform(1,1,6)", 3.5, 1.707825),
        arguments("Weibull(1,1,2,1)", 3, 2),
        arguments("Lognormal(1,0,0,0.5)", 1.133148, 0.603901),
        arguments("Pareto(1,1,10)", 1.111111, 0.124226),
        arguments("Beta(1,0,6,1,2)", 2, 1.414214),
        arguments("Binomial(1,16,0.5)", 8, 2),
        arguments("Geometric(1,0.5)", 1, 1.414214),
        arguments("NegBinom(1,2,0.5)", 2, 2),
        arguments("Pearson5(1,0,10,11)", 1, 0.3333333));
  }

  /** Five standard errors: a false alarm in about 1 of 100,000 runs of all these. */
  @ParameterizedTest
  @MethodSource("distributions")
  void aLibraryDistributionHasItsMoments(String call, double mean, double deviation) {
    Map<String, Double> figures =
        Traces.figures(
            Traces.model(
                "Draws TABLE ("
                    + call
                    + "),0,1,2 | GENERATE 1 | TABULATE Draws | TERMINATE 1 | START 250000"));
    assertThat(figures.get("TB$DRAWS")).isCloseTo(mean, within(deviation / 100));
    assertThat(figures.get("TD$DRAWS")).isCloseTo(deviation, within(deviation * 0.03));
  }
}
