/** The interpreter: GPSS's own chains, entities and blocks. */
@NullMarked
package org.queuecheck.gpss.internal.run;

import org.jspecify.annotations.NullMarked;
