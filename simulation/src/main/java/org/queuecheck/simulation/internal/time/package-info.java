/** Figures in time: many short replications from the start, with no warm-up. */
@NullMarked
package org.queuecheck.simulation.internal.time;

import org.jspecify.annotations.NullMarked;
