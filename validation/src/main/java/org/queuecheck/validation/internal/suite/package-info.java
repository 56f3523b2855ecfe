/** The built-in scenarios, written on the public API as a user's are. */
@NullMarked
package org.queuecheck.validation.internal.suite;

import org.jspecify.annotations.NullMarked;
