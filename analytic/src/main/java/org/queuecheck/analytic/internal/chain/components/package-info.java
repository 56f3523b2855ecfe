/** A model as a rule: one component for each feature, and the rewards that give its measures. */
@NullMarked
package org.queuecheck.analytic.internal.chain.components;

import org.jspecify.annotations.NullMarked;
