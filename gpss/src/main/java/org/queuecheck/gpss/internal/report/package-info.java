/** The standard report: its figures, its text, and saved ones. */
@NullMarked
package org.queuecheck.gpss.internal.report;

import org.jspecify.annotations.NullMarked;
