/** Writes junit.xml. */
@NullMarked
package org.queuecheck.reports.internal.junit;

import org.jspecify.annotations.NullMarked;
