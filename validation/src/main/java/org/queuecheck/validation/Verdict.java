package org.queuecheck.validation;

/** The outcome of comparing one figure with the others for its measure. */
public enum Verdict {
  /** Consistent, and precisely enough to have shown a real error. */
  AGREES,
  /** Apart beyond sampling, numerical and rounding error. */
  DISAGREES,
  /** The run cannot tell. Never counted as agreement. */
  INCONCLUSIVE,
  /** A claim that was declared wrong, and found wrong. */
  ERRATUM
}
