/** Two classes on one server with preemptive priority, after section 3 of Tikhonenko's paper. */
@NullMarked
package org.queuecheck.analytic.internal.priority;

import org.jspecify.annotations.NullMarked;
