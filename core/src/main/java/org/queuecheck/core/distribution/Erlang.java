package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** The sum of several exponential phases of one rate: a gamma law of whole shape. */
public final class Erlang extends Gamma {
  private Erlang(int phases, double rate) {
    super(
        Text.call("Erlang.of", phases, rate),
        Require.atLeast("Erlang", "phases", phases, 1),
        1 / Require.positive("Erlang", "rate", rate));
  }

  /** The law of so many phases, each with this rate; its mean is phases / rate. */
  public static Erlang of(int phases, double rate) {
    return new Erlang(phases, rate);
  }

  /** The law of so many phases with this mean in all. */
  public static Erlang withMean(int phases, double mean) {
    return new Erlang(phases, phases / Require.positive("Erlang", "mean", mean));
  }
}
