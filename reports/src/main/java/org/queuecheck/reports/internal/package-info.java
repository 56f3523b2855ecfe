/** The report formats. Not part of the API: they may change in any release. */
@NullMarked
package org.queuecheck.reports.internal;

import org.jspecify.annotations.NullMarked;
