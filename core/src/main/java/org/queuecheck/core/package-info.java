/** The vocabulary: a {@link org.queuecheck.core.Model} and the measures taken of it. */
@NullMarked
package org.queuecheck.core;

import org.jspecify.annotations.NullMarked;
