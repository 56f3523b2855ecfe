/** The simulation of state models. */
@NullMarked
package org.queuecheck.simulation.internal.rules;

import org.jspecify.annotations.NullMarked;
