/** Replications of a program: its own run, a long run, and the check of a saved report. */
@NullMarked
package org.queuecheck.gpss.internal.study;

import org.jspecify.annotations.NullMarked;
