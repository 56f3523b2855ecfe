/** The reader and the estimators, which may change in any release. */
@NullMarked
package org.queuecheck.fitting.internal;

import org.jspecify.annotations.NullMarked;
