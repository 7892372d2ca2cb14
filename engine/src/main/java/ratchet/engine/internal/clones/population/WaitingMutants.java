package ratchet.engine.internal.clones.population;

/**
 * Mutants that are yet to be written. Each is one member of a clone, with one new mutation at a
 * locus that the clone {@linkplain CloneBlock#neverHad never had}.
 */
public final class WaitingMutants {
  public static final int CAPACITY = 256;

  /** The row of each one's parent. */
  public final int[] rows = new int[CAPACITY];

  public final long[] loci = new long[CAPACITY];
  public int size;

  void dropFirst(int count) {
    size -= count;
    System.arraycopy(rows, count, rows, 0, size);
    System.arraycopy(loci, count, loci, 0, size);
  }
}
