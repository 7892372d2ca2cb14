package ratchet.engine.internal.clones.genotype;

import java.util.Arrays;

/**
 * Counts along the mutated loci of the genome that has some {@link SharedLoci}, so that a reversion
 * finds its locus without listing them. It holds for one state of the reference; a change to that
 * replaces all shared loci.
 */
public final class MutatedRanks {
  private MutatedRanks() {}

  private static SharedLoci.Ranks of(SharedLoci link, ReferenceGenome reference) {
    SharedLoci.Ranks ranks = link.ranks;
    if (ranks == null) {
      long[] loci = link.loci();
      ranks = new SharedLoci.Ranks(loci.length);
      for (int i = 0; i < loci.length; i++) {
        int found = find(reference, link.base(), loci[i]);
        ranks.before[i] = (found < 0 ? ~found : found) + ranks.gains[i];
        ranks.gains[i + 1] = ranks.gains[i] + (found < 0 ? 1 : -1);
      }
      link.ranks = ranks;
    }
    return ranks;
  }

  /** Returns the mutated locus of a genotype that has some rank, from 0. */
  public static long mutatedLocus(
      ReferenceGenome reference, Genotypes genotypes, long handle, int rank) {
    SharedLoci shared = genotypes.shared(handle);
    int gained = 0;
    for (int i = 0; i < genotypes.length(handle); i++) {
      long locus = genotypes.locus(handle, i);
      int found = find(reference, shared, locus);
      int before = (found < 0 ? ~found : found) + gained;
      if (rank < before) {
        break;
      }
      if (rank == before && found < 0) {
        return locus;
      }
      gained += found < 0 ? 1 : -1;
    }
    return select(reference, shared, rank - gained);
  }

  /** Returns the mutated loci before a locus, or their complement if it is wild type itself. */
  private static int find(ReferenceGenome reference, SharedLoci shared, long locus) {
    if (shared.depth() == 0) {
      return reference.find(locus);
    }
    SharedLoci.Ranks own = of(shared, reference);
    int at = Arrays.binarySearch(shared.loci(), locus);
    if (at >= 0) {
      return own.isGain(at) ? own.before[at] : ~own.before[at];
    }
    int found = find(reference, shared.base(), locus);
    return found < 0 ? found - own.gains[~at] : found + own.gains[~at];
  }

  private static long select(ReferenceGenome reference, SharedLoci shared, int rank) {
    if (shared.depth() == 0) {
      return reference.mutated().get(rank);
    }
    SharedLoci.Ranks own = of(shared, reference);
    int[] ranks = own.before;
    int passed = 0;
    for (int end = ranks.length; passed < end; ) {
      int middle = (passed + end) >>> 1;
      if (ranks[middle] <= rank) {
        passed = middle + 1;
      } else {
        end = middle;
      }
    }
    return passed > 0 && ranks[passed - 1] == rank && own.isGain(passed - 1)
        ? shared.loci()[passed - 1]
        : select(reference, shared.base(), rank - own.gains[passed]);
  }
}
