/** Results as tables, console text and files. */
@NullMarked
package org.queuecheck.reports;

import org.jspecify.annotations.NullMarked;
