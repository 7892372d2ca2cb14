package ratchet.engine.internal.genome;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Which variant each individual of a block has, and which variants are free. There are as many
 * variants as places, so a free one is always there for an individual that shares its own.
 *
 * <p>Counting owners is slow where most have one variant, as each count waits for the last. So the
 * variants in use may merely be marked, as if each had very many owners, until none is left free.
 */
final class Ownership {
  private static final short MARK = Short.MAX_VALUE;

  /** The variants that one search for free ones covers. */
  private static final int WINDOW = 16;

  /** Past the last variant all are marked. The first of those stands in for one not yet given. */
  private final short[] owners;

  private short[] variantOf;
  private int size;
  private boolean counted;

  /** The end of the last search, and a bit for each variant of its window that is still free. */
  private int searched;

  private int found;

  Ownership(int capacity) {
    owners = new short[capacity + WINDOW];
    variantOf = new short[capacity];
    Arrays.fill(owners, capacity, owners.length, MARK);
  }

  int size() {
    return size;
  }

  /** Returns a number that most variants in use are below, going by those taken since a keep. */
  int reach() {
    return Math.min(searched + searched / 4, capacity());
  }

  int variant(int individual) {
    return variantOf[individual];
  }

  /** Returns 1 if a variant in use may have several owners, and 0 if it has one. */
  int shared(int variant) {
    return (1 - owners[variant]) >>> 31;
  }

  /**
   * Gives each of some individuals the variant of its own number, but all wild types the first's.
   */
  void reset(int count, IntPredicate isWildType) {
    int wildType = -1;
    for (int i = 0; i < count; i++) {
      boolean wild = isWildType.test(i);
      wildType = wild && wildType < 0 ? i : wildType;
      variantOf[i] = (short) (wild ? wildType : i);
    }
    size = count;
    count();
  }

  /**
   * Replaces the individuals with copies of those listed.
   *
   * @param exactly whether it pays to know which variants have one owner
   */
  void keep(short[] parents, int count, Spare spare, boolean exactly) {
    short[] old = variantOf;
    short[] next = spare.swap(old);
    variantOf = next;
    size = count;
    if (exactly) {
      // In two passes, as a count that is being raised would hold up the next parent's look-up.
      for (int i = 0; i < count; i++) {
        next[i] = old[parents[i]];
      }
      count();
      return;
    }
    clear();
    counted = false;
    short[] marks = owners;
    for (int i = 0; i < count; i++) {
      short variant = old[parents[i]];
      next[i] = variant;
      marks[variant] = MARK;
    }
  }

  /** Adds individuals, each of which must then be given a variant, and returns the first. */
  int grow(int count) {
    Arrays.fill(variantOf, size, size + count, (short) capacity());
    size += count;
    return size - count;
  }

  /** Gives a new individual a variant that was taken for another since {@link #grow}. */
  void share(int individual, int variant) {
    variantOf[individual] = (short) variant;
    owners[variant]++;
  }

  /** Gives a new individual the lowest free variant, which keeps those in use close together. */
  int take(int individual) {
    while (found == 0) {
      search();
    }
    int variant = searched - WINDOW + Integer.numberOfTrailingZeros(found);
    found &= found - 1;
    owners[variant] = 1;
    variantOf[individual] = (short) variant;
    return variant;
  }

  /**
   * Returns a variant that an individual alone has: its old one if possible, or else a free one.
   */
  int isolate(int individual) {
    int old = variantOf[individual];
    while (found == 0 && owners[old] > 1) {
      search();
    }
    if (owners[old] == 1) {
      return old;
    }
    owners[old]--;
    return take(individual);
  }

  private int capacity() {
    return variantOf.length;
  }

  /** Takes no branch on a variant's owners, which nothing could predict. */
  private void search() {
    if (searched >= capacity() && !counted) {
      count();
      return;
    }
    int free = 0;
    for (int i = 0; i < WINDOW; i++) {
      free |= ((owners[searched + i] - 1) >>> 31) << i;
    }
    found = free;
    searched += WINDOW;
  }

  private void count() {
    clear();
    counted = true;
    short[] counts = owners;
    short[] variants = variantOf;
    for (int i = 0, end = size; i < end; i++) {
      counts[variants[i]]++;
    }
    counts[capacity()] = MARK;
  }

  private void clear() {
    Arrays.fill(owners, 0, capacity(), (short) 0);
    searched = 0;
    found = 0;
  }
}
