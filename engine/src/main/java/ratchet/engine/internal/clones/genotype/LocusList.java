package ratchet.engine.internal.clones.genotype;

import java.util.Arrays;
import ratchet.engine.internal.arrays.Capacity;

/**
 * A reusable list of loci. As a set it is ascending. As a list of changes it holds a locus that
 * becomes mutated as itself, and one that becomes wild type as its complement, {@code ~locus}.
 */
public final class LocusList {
  private final long[] single = new long[1];
  private long[] loci = new long[8];
  private long[] spare = new long[8];
  private int size;

  /** Returns the locus of a change. */
  public static long locusOf(long change) {
    return change ^ (change >> 63);
  }

  /** Returns what a change adds to the load. */
  public static int signOf(long change) {
    return (int) (change >> 63) | 1;
  }

  /**
   * Writes the loci that are in exactly one of two ascending ranges, and returns where they end.
   */
  static int exclusiveOr(
      long[] a, int fromA, int toA, long[] b, int fromB, int toB, long[] out, int at) {
    int i = fromA;
    int j = fromB;
    int end = at;
    while (i < toA && j < toB) {
      long x = a[i];
      long y = b[j];
      int less = (int) ((x - y) >>> 63);
      int more = (int) ((y - x) >>> 63);
      out[end] = y + ((x - y) & -less);
      end += less | more;
      i += 1 - more;
      j += 1 - less;
    }
    while (i < toA) {
      out[end++] = a[i++];
    }
    while (j < toB) {
      out[end++] = b[j++];
    }
    return end;
  }

  /** Moves the loci of a range that are not in a set to its start, and returns where they end. */
  static int removeAll(long[] loci, int from, int to, long[] set) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (Arrays.binarySearch(set, loci[i]) < 0) {
        loci[end++] = loci[i];
      }
    }
    return end;
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return loci[index];
  }

  public void set(int index, long locus) {
    loci[index] = locus;
  }

  /** Returns the backing array, which holds until the list next changes. */
  public long[] elements() {
    return loci;
  }

  public void add(long locus) {
    if (size == loci.length) {
      loci = Arrays.copyOf(loci, Capacity.atLeast(size + 1L));
    }
    loci[size++] = locus;
  }

  public void truncate(int length) {
    size = length;
  }

  public void clear() {
    size = 0;
  }

  /** Adds the loci of an ascending range that this set lacks, and removes those that it has. */
  public void toggle(long[] other, int from, int to) {
    long most = (long) size + to - from;
    long[] out = spare.length < most ? new long[Capacity.atLeast(most)] : spare;
    size = exclusiveOr(loci, 0, size, other, from, to, out, 0);
    spare = loci;
    loci = out;
  }

  /** The same for one locus. */
  public void toggle(long locus) {
    single[0] = locus;
    toggle(single, 0, 1);
  }

  /** Becomes a copy of the start of an array, and returns the backing array. */
  public long[] setTo(long[] words, int length) {
    if (loci.length < length) {
      loci = new long[Capacity.atLeast(length)];
    }
    System.arraycopy(words, 0, loci, 0, length);
    size = length;
    return loci;
  }

  /** Becomes the set of loci that some changes touch. */
  public void setToLociOf(LocusList changes) {
    size = 0;
    boolean ascending = true;
    for (int i = 0; i < changes.size; i++) {
      add(locusOf(changes.loci[i]));
      ascending &= i == 0 || loci[i - 1] < loci[i];
    }
    if (!ascending) {
      Arrays.sort(loci, 0, size);
    }
  }

  /** Returns how many loci of this set lie before a locus. */
  public int rank(long locus) {
    int found = Arrays.binarySearch(loci, 0, size, locus);
    return found < 0 ? ~found : found;
  }

  public long[] toArray() {
    return Arrays.copyOf(loci, size);
  }
}
