/** What a state model says: its events in each state, its measures, and the checks on its rule. */
@NullMarked
package org.queuecheck.core.internal.states;

import org.jspecify.annotations.NullMarked;
