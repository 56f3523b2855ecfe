/** Runs models that were written for GPSS World. */
@NullMarked
package org.queuecheck.gpss;

import org.jspecify.annotations.NullMarked;
