/** State models on the general state space. */
@NullMarked
package org.queuecheck.analytic.internal.chain.rules;

import org.jspecify.annotations.NullMarked;
