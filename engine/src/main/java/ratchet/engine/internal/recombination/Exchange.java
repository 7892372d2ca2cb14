package ratchet.engine.internal.recombination;

/** A way in which an offspring takes part of its genome from a partner. One for each thread. */
public interface Exchange {
  /** Announces how many offspring follow, at most a block of them. */
  void prepare(int count);

  /** Changes the genome at {@code at} with the partner's genome at {@code partnerAt}. */
  void apply(long[] words, int at, long[] partner, int partnerAt);
}
