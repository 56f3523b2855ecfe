/** The queuecheck command. */
@NullMarked
package org.queuecheck.cli;

import org.jspecify.annotations.NullMarked;
