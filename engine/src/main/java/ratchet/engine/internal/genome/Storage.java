package ratchet.engine.internal.genome;

import ratchet.engine.internal.kernel.Kernels;

/**
 * The ways to store a block's genomes. The choice changes the speed, and never a result. Only
 * {@link #PACKED} can take mutation by masks, which begins at about two hits to a word.
 */
public enum Storage {
  PACKED,
  COUNTED,
  SHARED,
  PATCHED;

  private static final int SHORTEST_PATCHED_ROW = 16;

  /** Rows up to this length are copied a few vectors at a time, for less than their words say. */
  private static final int LONGEST_QUICK_ROW = 64;

  /** The words of a population from which most rows are out of the cache. */
  private static final double UNCACHED = 3e6;

  /**
   * Returns the fastest storage.
   *
   * @param size the number of individuals
   * @param hits the mean mutations of an offspring
   * @param sex the chance that it is recombined
   * @param transfer the chance that it receives a tract
   */
  public static Storage fastest(Shape shape, long size, double hits, double sex, double transfer) {
    int words = shape.words();
    double uncached = Math.min(1, (double) size * words / UNCACHED);
    boolean patched = patchesPay(words, uncached, hits);
    // In words copied. Patches are chosen where rows are dear, and must be swept.
    double upkeep = patched ? Math.min(16, words / 10.0) : 2;
    double copying = words * (patched || words > LONGEST_QUICK_ROW ? 1 : 0.35 + 0.45 * uncached);
    // Unless it is shared, a donor is copied about four times on its way.
    if (upkeep + 80 * hits + sex * (10 + words) + 80 * transfer < copying + 4 * transfer * words) {
      return patched ? PATCHED : SHARED;
    }
    double adjusting = words > PackedGenomes.NARROW ? 1 + 4 * hits : 2 + 12 * hits;
    return adjusting + (sex + transfer) * words < words ? COUNTED : PACKED; // in words counted
  }

  /**
   * A patch saves copying a row, which is cheap if that is short and cached, but makes every hit
   * dearer. The bound is fitted to where the two take the same time, from 1,000 to a million loci.
   */
  private static boolean patchesPay(int words, double uncached, double hits) {
    double dear = Math.max(uncached * uncached, Math.min(1, Math.sqrt(words) / 250));
    return words >= SHORTEST_PATCHED_ROW
        && hits < dear * Math.min(words / 120.0, Math.sqrt(words) / 12);
  }

  /** Returns whether clones share their words, in {@link SharedGenomes}. */
  public boolean shares() {
    return this == SHARED || this == PATCHED;
  }

  /** Returns an empty block. */
  public Genomes create(Shape shape, int capacity, Kernels kernels) {
    return switch (this) {
      case PACKED -> new PackedGenomes(shape, capacity, kernels);
      case COUNTED -> new CountedGenomes(shape, capacity, kernels);
      case SHARED, PATCHED -> new SharedGenomes(shape, this, capacity, kernels);
    };
  }

  /** Returns the most bytes that a block takes. */
  public long bytes(Shape shape, int capacity) {
    return switch (this) {
      case PACKED -> PackedGenomes.bytes(shape, capacity);
      case COUNTED -> CountedGenomes.bytes(shape, capacity);
      case SHARED, PATCHED -> SharedGenomes.bytes(shape, this, capacity);
    };
  }
}
