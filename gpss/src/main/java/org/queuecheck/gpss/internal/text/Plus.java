package org.queuecheck.gpss.internal.text;

import java.io.Serializable;
import java.util.List;

/** A statement of the PLUS language. */
public sealed interface Plus extends Serializable {
  /** A procedure or an experiment. */
  record Procedure(String name, boolean isExperiment, List<String> parameters, Plus body)
      implements Serializable {}

  /** The statement COMPOUND. */
  record Compound(List<Plus> statements) implements Plus {}

  /** Declares names, and with dimensions a matrix, that last for one call. */
  record Temporary(String name, List<Expr> dimensions) implements Plus {}

  /** The target is a name or an element of a matrix. */
  record Assignment(Expr target, Expr value) implements Plus {}

  /** The statement CONDITIONAL. */
  record Conditional(Expr condition, Plus then, Plus otherwise) implements Plus {}

  /** The statement LOOP. */
  record Loop(Expr condition, Plus body) implements Plus {}

  /** RETURN. */
  record Return(Expr value) implements Plus {}

  /** The statement EVALUATION. */
  record Evaluation(Expr call) implements Plus {}

  /** The statement JUMP. */
  record Jump(Place place, String label) implements Plus {}

  /** The statement LABELLED. */
  record Labelled(String label) implements Plus {}
}
