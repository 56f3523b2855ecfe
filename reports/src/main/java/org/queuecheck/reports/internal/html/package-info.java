/**
 * Pages that work offline: the views that the templates under src/main/jte read, and their charts.
 */
@NullMarked
package org.queuecheck.reports.internal.html;

import org.jspecify.annotations.NullMarked;
