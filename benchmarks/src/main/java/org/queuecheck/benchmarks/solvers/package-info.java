/** The solvers' speed on large systems, and beside dense LU decomposition. */
@NullMarked
package org.queuecheck.benchmarks.solvers;

import org.jspecify.annotations.NullMarked;
