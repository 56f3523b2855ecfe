/** Markov chains: a mechanism that solves any rule's chain, and the rule of a single station. */
@NullMarked
package org.queuecheck.analytic.internal.chain;

import org.jspecify.annotations.NullMarked;
