package org.queuecheck.gpss.internal.text;

/** The words that cannot be names. */
public final class Reserved {
  private Reserved() {}

  public static void requireFree(String word, Place place) {
    if (Verb.named(word).filter(Verb::isReserved).isPresent()
        || Sna.named(word).or(() -> Sna.numbered(word)).isPresent()) {
      throw place.mistake(
          "%s is a verb or an SNA, and cannot be a name. Choose another, such as %s_1.",
          word, word);
    }
  }
}
