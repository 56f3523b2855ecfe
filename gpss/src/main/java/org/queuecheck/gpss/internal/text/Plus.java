package org.queuecheck.gpss.internal.text;

import java.io.Serializable;
import java.util.List;

/** A statement of the PLUS language. */
public sealed interface Plus extends Serializable {
  /** A procedure or an experiment. */
  record Procedure(String name, boolean isExperiment, List<String> parameters, Plus body)
      implements Serializable {}

  /** BEGIN and END. */
  record Compound(List<Plus> statements) implements Plus {}

  /** Declares names, and with dimensions a matrix, that last for one call. */
  record Temporary(String name, List<Expr> dimensions) implements Plus {}

  /** The target is a name or an element of a matrix. */
  record Assignment(Expr target, Expr value) implements Plus {}

  /** IF, THEN and ELSE. */
  record Conditional(Expr condition, Plus then, Plus otherwise) implements Plus {}

  /** WHILE and DO. */
  record Loop(Expr condition, Plus body) implements Plus {}

  /** RETURN. */
  record Return(Expr value) implements Plus {}

  /** A call whose value is not used. */
  record Evaluation(Expr call) implements Plus {}

  /** GOTO. */
  record Jump(Place place, String label) implements Plus {}

  /** A place that GOTO can name. */
  record Labelled(String label) implements Plus {}
}
