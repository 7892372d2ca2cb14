package ratchet.engine.internal.genome;

/** One thread's spare storage. A block builds its offspring in it and leaves its old array here. */
public final class Spare {
  private long[] words = new long[0];
  private int[] loads = new int[0];
  private short[] rows = new short[0];

  /** Keeps an array, and returns another of the same length. */
  long[] swap(long[] old) {
    long[] other = words.length == old.length ? words : new long[old.length];
    words = old;
    return other;
  }

  /** Keeps an array, and returns another of the same length. */
  int[] swap(int[] old) {
    int[] other = loads.length == old.length ? loads : new int[old.length];
    loads = old;
    return other;
  }

  /** Keeps an array, and returns another of the same length. */
  short[] swap(short[] old) {
    short[] other = rows.length == old.length ? rows : new short[old.length];
    rows = old;
    return other;
  }
}
