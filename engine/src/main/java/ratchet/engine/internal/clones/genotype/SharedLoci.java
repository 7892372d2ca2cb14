package ratchet.engine.internal.clones.genotype;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Differences that a family of clones has in common, so that a long list is not copied for every
 * mutant. They are the loci that occur an odd number of times along a chain of links. A link is
 * fused with its base once it is half as long, which keeps chains short. Immutable.
 */
public final class SharedLoci {
  public static final int MAX_DEPTH = 32;

  /** The end of every chain. */
  public static final SharedLoci NONE = new SharedLoci(null, new long[0]);

  private final SharedLoci base;
  private final long[] loci;
  private final int depth;
  private final long hash;

  /** Worked out when a reversion first needs it. Threads that race get equal ones. */
  volatile @Nullable Ranks ranks;

  public SharedLoci(@Nullable SharedLoci base, long[] loci) {
    this.base = base == null ? this : base;
    this.loci = loci;
    depth = base == null ? 0 : base.depth + 1;
    hash = (base == null ? 0 : base.hash) ^ hash(loci, 0, loci.length);
  }

  /** Returns a hash that is the exclusive-or of a word for each locus. */
  public static long hash(long[] loci, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash ^= hash(loci[i]);
    }
    return hash;
  }

  static long hash(long locus) {
    long word = (locus + 1) * 0x9e3779b97f4a7c15L;
    word = (word ^ (word >>> 32)) * 0xbf58476d1ce4e5b9L;
    return word ^ (word >>> 29);
  }

  /** Toggles in a set the loci in which two chains differ. */
  static void toggleDifferences(SharedLoci first, SharedLoci second, LocusList set) {
    SharedLoci a = first;
    SharedLoci b = second;
    while (!a.equals(b)) {
      SharedLoci deeper = a.depth >= b.depth ? a : b;
      set.toggle(deeper.loci, 0, deeper.loci.length);
      b = a.depth >= b.depth ? b : a;
      a = deeper.base;
    }
  }

  public SharedLoci base() {
    return base;
  }

  /** Returns the loci of this link alone, ascending. */
  public long[] loci() {
    return loci;
  }

  public int depth() {
    return depth;
  }

  public long hash() {
    return hash;
  }

  /** How the loci of a link lie among the mutated ones, for one state of the reference. */
  static final class Ranks {
    /** For each locus of the link, the mutated loci before it. */
    final int[] before;

    /**
     * For each number of the link's first loci, the mutations that they add to those of its base.
     */
    final int[] gains;

    Ranks(int loci) {
      before = new int[loci];
      gains = new int[loci + 1];
    }

    boolean isGain(int index) {
      return gains[index + 1] > gains[index];
    }
  }

  public boolean contains(long locus) {
    boolean odd = false;
    for (SharedLoci link = this; link.depth > 0; link = link.base) {
      odd ^= Arrays.binarySearch(link.loci, locus) >= 0;
    }
    return odd;
  }

  /** Returns this chain with a further set of loci, which is used up. */
  public SharedLoci extendedBy(LocusList set) {
    SharedLoci link = this;
    while (link.depth > 0 && (link.loci.length <= 2L * set.size() || link.depth == MAX_DEPTH)) {
      set.toggle(link.loci, 0, link.loci.length);
      link = link.base;
    }
    return set.size() == 0 ? link : new SharedLoci(link, set.toArray());
  }

  /** Returns this chain without a set of loci, in new links. Chains that shared one still do. */
  SharedLoci without(long[] set, Map<SharedLoci, SharedLoci> done) {
    SharedLoci result = depth == 0 ? this : done.get(this);
    if (result == null) {
      SharedLoci newBase = base.without(set, done);
      long[] kept = loci;
      if (Arrays.stream(set).anyMatch(locus -> Arrays.binarySearch(loci, locus) >= 0)) {
        kept = loci.clone();
        kept = Arrays.copyOf(kept, LocusList.removeAll(kept, 0, kept.length, set));
      }
      result = kept.length == 0 ? newBase : new SharedLoci(newBase, kept);
      done.put(this, result);
    }
    return result;
  }
}
