/**
 * The formulas of Erlang and Engset, for stations whose number present is a birth-death process.
 */
@NullMarked
package org.queuecheck.analytic.internal.birthdeath;

import org.jspecify.annotations.NullMarked;
