/** Reads a model's file into statements. It runs nothing. */
@NullMarked
package org.queuecheck.gpss.internal.text;

import org.jspecify.annotations.NullMarked;
