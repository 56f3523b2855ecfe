package org.queuecheck.analytic.internal.chain.components;

/**
 * The customers of one family with one volume, which they have with this chance.
 *
 * @param index its place among the kinds of its flow, which is the same at every station
 * @param need the servers that one of them holds
 */
record Kind(int family, int index, int priority, double volume, double chance, int need) {}
