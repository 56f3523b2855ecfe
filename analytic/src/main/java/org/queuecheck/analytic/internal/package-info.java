/** The solvers' implementations. Not part of the API: they may change in any release. */
@NullMarked
package org.queuecheck.analytic.internal;

import org.jspecify.annotations.NullMarked;
