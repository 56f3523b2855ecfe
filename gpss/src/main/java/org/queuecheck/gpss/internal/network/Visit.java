package org.queuecheck.gpss.internal.network;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuecheck.gpss.internal.text.Verb;

/**
 * The blocks that take a transaction through one station. Blocks are given by their index.
 *
 * @param server the facility or storage, which a plain delay does not have
 * @param limit the block that turns a transaction away, or -1
 * @param advances the blocks in which a transaction is while it is served
 * @param counters what is joined before the service, each with whether it is left only after it
 */
public record Visit(
    Optional<Holder> server,
    int limit,
    int capacity,
    List<Integer> advances,
    Map<Holder, Boolean> counters,
    int next)
    implements Serializable {
  /** A facility, a storage or a queue, known by the block that enters it and by its number. */
  public record Holder(Verb verb, int number) implements Serializable {}
}
