/** Puts reports in folders, whole or not at all. */
@NullMarked
package org.queuecheck.reports.internal.folder;

import org.jspecify.annotations.NullMarked;
