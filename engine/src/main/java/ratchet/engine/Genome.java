package ratchet.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** One individual's loci, each wild type or mutated. Immutable. */
public final class Genome {
  private final int loci;
  private final long[] words;

  private Genome(int loci, long[] words) {
    this.loci = loci;
    this.words = words;
  }

  /** Returns a genome of some length in which the set bits are the mutated loci. */
  public static Genome of(int loci, BitSet mutated) {
    if (mutated.length() > loci) {
      throw new IllegalArgumentException(
          "locus " + (mutated.length() - 1) + " is outside a genome of " + loci + " loci");
    }
    return new Genome(loci, mutated.toLongArray());
  }

  /** Returns the number of loci. */
  public int loci() {
    return loci;
  }

  /** Returns the number of mutated loci. */
  public int load() {
    return Arrays.stream(words).mapToInt(Long::bitCount).sum();
  }

  /** Returns whether a locus, counted from 0, is mutated. */
  public boolean isMutated(int locus) {
    int word = Objects.checkIndex(locus, loci) >>> 6;
    return word < words.length && ((words[word] >>> locus) & 1) != 0;
  }

  /** Returns a new set of the mutated loci. */
  public BitSet mutatedLoci() {
    return BitSet.valueOf(words);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Genome that && loci == that.loci && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * loci + Arrays.hashCode(words);
  }

  @Override
  public String toString() {
    return mutatedLoci() + " of " + loci;
  }
}
