/** Reads and writes results.json. */
@NullMarked
package org.queuecheck.reports.internal.json;

import org.jspecify.annotations.NullMarked;
