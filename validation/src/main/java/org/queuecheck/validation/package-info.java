/** Scenarios, claims and verdicts: the cross-check of solvers, simulation and printed figures. */
@NullMarked
package org.queuecheck.validation;

import org.jspecify.annotations.NullMarked;
