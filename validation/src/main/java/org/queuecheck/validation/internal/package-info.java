/** How cases are run and judged. Not part of the API: it may change in any release. */
@NullMarked
package org.queuecheck.validation.internal;

import org.jspecify.annotations.NullMarked;
