package org.queuecheck.analytic.internal.fit;

/**
 * How finely general distributions are approximated in one chain.
 *
 * @param order the number of phases in each fit
 * @param variant 0 for the usual fit of this order, and 1 or -1 for one that is fitted at faster or
 *     slower rates. Variants show the error where higher orders cost too much.
 */
record Resolution(int order, int variant) {
  @Override
  public String toString() {
    return "order " + order + (variant == 0 ? "" : variant > 0 ? ", faster" : ", slower");
  }
}
