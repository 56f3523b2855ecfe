/** Networks with product form (Jackson 1957; Baskett, Chandy, Muntz and Palacios 1975). */
@NullMarked
package org.queuecheck.analytic.internal.network;

import org.jspecify.annotations.NullMarked;
