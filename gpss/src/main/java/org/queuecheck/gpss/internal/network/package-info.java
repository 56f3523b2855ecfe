/** Recognises a program as a queueing network. */
@NullMarked
package org.queuecheck.gpss.internal.network;

import org.jspecify.annotations.NullMarked;
