/** Speed beside other simulators, measured with JMH. */
@NullMarked
package org.queuecheck.benchmarks;

import org.jspecify.annotations.NullMarked;
