/** The console summary, Markdown and LaTeX. */
@NullMarked
package org.queuecheck.reports.internal.text;

import org.jspecify.annotations.NullMarked;
