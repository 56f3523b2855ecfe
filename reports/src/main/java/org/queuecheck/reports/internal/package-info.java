/** What the report formats share. Not part of the API: it may change in any release. */
@NullMarked
package org.queuecheck.reports.internal;

import org.jspecify.annotations.NullMarked;
