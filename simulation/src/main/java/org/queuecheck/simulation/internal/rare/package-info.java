/** Rare events, by splitting on the number present (RESTART, after Villén-Altamirano). */
@NullMarked
package org.queuecheck.simulation.internal.rare;

import org.jspecify.annotations.NullMarked;
