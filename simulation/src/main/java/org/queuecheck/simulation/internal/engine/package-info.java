/** The event engine: clock, calendars, sources and stations. */
@NullMarked
package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.NullMarked;
