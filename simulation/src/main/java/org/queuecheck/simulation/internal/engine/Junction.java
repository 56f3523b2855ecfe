package org.queuecheck.simulation.internal.engine;

/** A place on one flow's route that stands for several stations. */
sealed interface Junction permits ShortestQueue, Fork {}
