package ratchet.engine.internal.recombination;

import ratchet.engine.internal.random.RandomStream;

/** Replaces consecutive loci of a circular genome, from a uniform start, with a donor's. */
public final class TractTransfer implements Exchange {
  private final int loci;
  private final int tract;
  private final RandomStream random;

  /** Creates the transfer of {@code tract} out of {@code loci} loci. */
  public TractTransfer(int loci, int tract, RandomStream random) {
    this.loci = loci;
    this.tract = tract;
    this.random = random;
  }

  @Override
  public void prepare(int count) {}

  @Override
  public void apply(long[] words, int at, long[] partner, int partnerAt) {
    int start = random.below(loci);
    copy(words, at, partner, partnerAt, start, Math.min(loci, start + tract));
    copy(words, at, partner, partnerAt, 0, start + tract - loci);
  }

  private static void copy(long[] words, int at, long[] donor, int donorAt, int from, int to) {
    for (int locus = from; locus < to; locus = (locus | 63) + 1) {
      int word = locus >>> 6;
      long mask = (-1L << locus) & (to >>> 6 == word ? ~(-1L << to) : -1L);
      words[at + word] ^= (words[at + word] ^ donor[donorAt + word]) & mask;
    }
  }
}
