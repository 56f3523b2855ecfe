/** Run planning and output analysis. Not part of the API: it may change in any release. */
@NullMarked
package org.queuecheck.simulation.internal;

import org.jspecify.annotations.NullMarked;
