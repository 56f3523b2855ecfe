package org.queuecheck.gpss.internal.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blocks and commands, with the number of operands that each can have. */
public enum Verb {
  GENERATE(5),
  ADVANCE(2),
  TERMINATE(1),
  SEIZE(1),
  RELEASE(1),
  PREEMPT(5),
  RETURN(1),
  FUNAVAIL(8),
  FAVAIL(1),
  ENTER(2),
  LEAVE(2),
  SUNAVAIL(1),
  SAVAIL(1),
  QUEUE(2),
  DEPART(2),
  TABULATE(2),
  MARK(1),
  ASSIGN(3),
  SAVEVALUE(2),
  MSAVEVALUE(4),
  INDEX(2),
  PLUS(2),
  PRIORITY(2),
  BUFFER(0),
  LOGIC(1),
  TEST(3),
  GATE(2),
  TRANSFER(4),
  LOOP(2),
  SELECT(6),
  COUNT(5),
  SPLIT(3),
  ASSEMBLE(1),
  GATHER(1),
  MATCH(1),
  ADOPT(1),
  LINK(3),
  UNLINK(6),
  TRACE(0),
  UNTRACE(0),
  START(4),
  STORAGE(1),
  TABLE(4),
  QTABLE(4),
  FUNCTION(2),
  VARIABLE(1),
  FVARIABLE(1),
  BVARIABLE(1),
  EQU(1),
  INITIAL(2),
  MATRIX(7),
  RESET(0),
  CLEAR(1),
  RMULT(7),
  INCLUDE(1),
  SHOW(1),
  HALT(0),
  REPORT(0),
  SIMULATE(0),
  END(0),
  PROCEDURE(0),
  EXPERIMENT(0),
  JOIN("groups"),
  EXAMINE("groups"),
  REMOVE("groups"),
  ALTER("groups"),
  SCAN("groups"),
  OPEN("data streams"),
  CLOSE("data streams"),
  READ("data streams"),
  WRITE("data streams"),
  SEEK("data streams"),
  DISPLACE("moving a transaction from afar"),
  EXECUTE("acting as another block"),
  INTEGRATION("continuous integration"),
  INTEGRATE("continuous integration"),
  CONDUCT("experiments"),
  CONTINUE("interactive commands"),
  STEP("interactive commands"),
  STOP("interactive commands"),
  EXIT("interactive commands"),
  REALLOCATE("older dialects of GPSS");

  private static final Map<String, Verb> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Verb::name, verb -> verb));

  private final int operands;
  private final String refusedTopic;

  Verb(int operands) {
    this.operands = operands;
    refusedTopic = "";
  }

  Verb(String refusedTopic) {
    operands = 0;
    this.refusedTopic = refusedTopic;
  }

  static Optional<Verb> named(String word) {
    return Optional.ofNullable(BY_NAME.get(word));
  }

  int mostOperands() {
    return operands;
  }

  /** What it belongs to, if QueueCheck does not run it. */
  Optional<String> refusedTopic() {
    return Optional.of(refusedTopic).filter(topic -> !topic.isEmpty());
  }

  /** The verbs of older dialects are free to be names. */
  boolean isReserved() {
    return this != END && this != REALLOCATE;
  }

  boolean isBlock() {
    return compareTo(START) < 0;
  }

  /** Whether its label is the name of what it defines. */
  boolean needsLabel() {
    return (compareTo(STORAGE) >= 0 && compareTo(EQU) <= 0) || this == MATRIX;
  }

  /** Whether its one operand is an expression without parentheses. */
  boolean takesExpression() {
    return (compareTo(VARIABLE) >= 0 && compareTo(EQU) <= 0) || this == SHOW;
  }

  /** The words that may stand between it and its operands. */
  List<String> relations() {
    List<String> comparisons = List.of("E", "NE", "L", "LE", "G", "GE");
    List<String> states =
        List.of(
            "U", "NU", "I", "NI", "FV", "FNV", "SV", "SNV", "SE", "SNE", "SF", "SNF", "LS", "LR");
    return switch (this) {
      case LOGIC -> List.of("S", "R", "I");
      case TEST, UNLINK -> comparisons;
      case GATE -> Stream.concat(states.stream(), Stream.of("M", "NM")).toList();
      case COUNT -> Stream.concat(comparisons.stream(), states.stream()).toList();
      case SELECT -> Stream.concat(COUNT.relations().stream(), Stream.of("MIN", "MAX")).toList();
      default -> List.of();
    };
  }
}
