/** Discrete-event simulation of any model, with confidence intervals. */
@NullMarked
package org.queuecheck.simulation;

import org.jspecify.annotations.NullMarked;
