/** Solvers: exact and approximate answers for a model, each with its error. */
@NullMarked
package org.queuecheck.analytic;

import org.jspecify.annotations.NullMarked;
