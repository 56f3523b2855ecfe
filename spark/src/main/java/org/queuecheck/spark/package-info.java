/** Runs replications on Apache Spark. */
@NullMarked
package org.queuecheck.spark;

import org.jspecify.annotations.NullMarked;
