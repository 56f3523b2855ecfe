package org.queuecheck.benchmarks;

import java.util.function.IntToDoubleFunction;

/** What every contender collects: the mean wait, and p(k) for every k. */
record Figures(double meanWait, IntToDoubleFunction probability) {}
