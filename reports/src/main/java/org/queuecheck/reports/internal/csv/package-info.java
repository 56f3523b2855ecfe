/** Writes results.csv. */
@NullMarked
package org.queuecheck.reports.internal.csv;

import org.jspecify.annotations.NullMarked;
