/** Joins the parts of the GPSS module for the others. */
@NullMarked
package org.queuecheck.gpss.internal;

import org.jspecify.annotations.NullMarked;
