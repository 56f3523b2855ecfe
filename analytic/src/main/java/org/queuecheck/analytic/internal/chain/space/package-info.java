/** The states that a rule can reach, and the rates between them. It knows nothing of queues. */
@NullMarked
package org.queuecheck.analytic.internal.chain.space;

import org.jspecify.annotations.NullMarked;
