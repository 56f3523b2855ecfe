/** Reads durations and instants out of text files and spreadsheets. */
@NullMarked
package org.queuecheck.fitting.internal.data;

import org.jspecify.annotations.NullMarked;
