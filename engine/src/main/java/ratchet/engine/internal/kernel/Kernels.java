package ratchet.engine.internal.kernel;

/**
 * The inner loops of a generation. The scalar and the vector implementation give identical output.
 *
 * <p>A kernel works in whole strides, so it may read and write up to {@link #SLACK} elements past
 * the count that it is given. Allocate its arrays with that much room.
 */
public interface Kernels {
  /** The xoshiro256++ generators that run side by side, whatever the width of the CPU's vectors. */
  int LANES = 8;

  /** The random ints that one step of all lanes yields. */
  int STRIDE = 2 * LANES;

  /** The room that an array needs past its last element in use. */
  int SLACK = 2 * STRIDE;

  /**
   * Fills whole strides of an array with random bits, each word's low half first.
   *
   * @param lanes the generators, advanced in place: word w of lane l is at {@code w * LANES + l}
   */
  void randomInts(long[] lanes, int[] out, int count);

  /**
   * Sets or clears each bit of some words independently, with a chance of {@code digits /
   * 2^rounds}. Takes {@code rounds} steps of the lanes for each {@link #LANES} words.
   */
  void randomBits(long[] lanes, long[] words, int count, long digits, int rounds, boolean value);

  /**
   * Replaces random ints with Poisson counts of mean {@code scale * weight}, by inversion in single
   * precision. Where that precision cannot settle the count, or the count reaches {@code rounds},
   * it writes -1. See {@link PoissonFilter}.
   */
  void offspringCounts(
      float[] weights, int count, float scale, int rounds, int[] random, int[] counts);

  /**
   * Lists each parent once for each of its offspring.
   *
   * @param settle gives the count of a parent whose count is -1
   * @return the length of the list, or -1 if it would be longer than {@code limit}
   */
  int listParents(int[] counts, int count, Settler settle, short[] parents, int limit);

  /** Replaces random ints with the bit positions that they hit. */
  void hitPositions(int[] random, int count, HitGrid grid);

  /** Works out, at full precision, a count that {@link #offspringCounts} left open. */
  @FunctionalInterface
  interface Settler {
    /** Returns the number of offspring of a parent. */
    int offspring(int parent);
  }
}
