/** Hyperexponential laws with complex and paradoxical parameters, fitted to other laws. */
@NullMarked
package org.queuecheck.analytic.internal.fit;

import org.jspecify.annotations.NullMarked;
