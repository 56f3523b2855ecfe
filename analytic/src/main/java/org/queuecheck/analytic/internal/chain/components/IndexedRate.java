package org.queuecheck.analytic.internal.chain.components;

/** Takes one of several numbered alternatives, such as a phase, with its rate. */
@FunctionalInterface
interface IndexedRate {
  void accept(int index, double rate);
}
