package ratchet.validation.internal.experiment;

import java.util.BitSet;

/** Counts features of genomes. A seam lies between a locus and the next, round the circle. */
final class GenomeTally {
  private final int loci;
  private final long[] mutated;
  private final long[] unlikeSeams;
  private final long[] byLoad;
  private final long[] byUnlikeSeams;
  private long genomes;

  GenomeTally(int loci) {
    this.loci = loci;
    mutated = new long[loci];
    unlikeSeams = new long[loci];
    byLoad = new long[loci + 1];
    byUnlikeSeams = new long[loci + 1];
  }

  void add(BitSet genome) {
    BitSet unlike = genome.get(1, loci);
    unlike.set(loci - 1, genome.get(0));
    unlike.xor(genome);
    count(genome, mutated);
    count(unlike, unlikeSeams);
    byLoad[genome.cardinality()]++;
    byUnlikeSeams[unlike.cardinality()]++;
    genomes++;
  }

  long genomes() {
    return genomes;
  }

  /** Returns, for each locus, the genomes in which it is mutated. */
  long[] mutated() {
    return mutated;
  }

  /** Returns, for each seam, the genomes in which its two loci differ. */
  long[] unlikeSeams() {
    return unlikeSeams;
  }

  /** Returns the genomes at each load. */
  long[] byLoad() {
    return byLoad;
  }

  /** Returns the genomes with each number of unlike seams. */
  long[] byUnlikeSeams() {
    return byUnlikeSeams;
  }

  private static void count(BitSet bits, long[] counts) {
    for (int i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(i + 1)) {
      counts[i]++;
    }
  }
}
