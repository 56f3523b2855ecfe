/** Random streams and fast samplers. */
@NullMarked
package org.queuecheck.simulation.internal.random;

import org.jspecify.annotations.NullMarked;
