package org.queuecheck.simulation;

/** The random number generator behind a simulation. */
public enum Generator {
  /** xoshiro256++, the default and the faster. */
  XOSHIRO,
  /** L'Ecuyer's MRG32k3a from SSJ, for a second opinion. */
  MRG32K3A
}
