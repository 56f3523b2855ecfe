/** Shared by QueueCheck's modules. Not part of the API: it may change in any release. */
@NullMarked
package org.queuecheck.core.internal;

import org.jspecify.annotations.NullMarked;
