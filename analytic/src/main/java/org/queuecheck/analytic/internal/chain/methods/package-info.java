/** The methods that solve a state space. They know nothing of queues. */
@NullMarked
package org.queuecheck.analytic.internal.chain.methods;

import org.jspecify.annotations.NullMarked;
