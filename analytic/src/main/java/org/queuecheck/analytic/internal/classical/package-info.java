/** The classical results for a general law of service or of gaps. */
@NullMarked
package org.queuecheck.analytic.internal.classical;

import org.jspecify.annotations.NullMarked;
