/** What the engine records while it runs, in memory that does not grow with the run. */
@NullMarked
package org.queuecheck.simulation.internal.meter;

import org.jspecify.annotations.NullMarked;
