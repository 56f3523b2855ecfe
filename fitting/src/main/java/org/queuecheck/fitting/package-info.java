/** Measured durations, and the laws that fit them. */
@NullMarked
package org.queuecheck.fitting;

import org.jspecify.annotations.NullMarked;
