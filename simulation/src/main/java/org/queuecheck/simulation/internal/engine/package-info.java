/** The event engine: clock, calendars, sources, stations and their optional features. */
@NullMarked
package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.NullMarked;
