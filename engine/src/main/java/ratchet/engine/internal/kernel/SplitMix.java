package ratchet.engine.internal.kernel;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), whose outputs need not be made in order. It spreads a
 * key over the states of several generators.
 */
public final class SplitMix {
  /** What each output adds to the state. */
  public static final long GAMMA = 0x9e3779b97f4a7c15L;

  /** The first of the two factors that mix a state. */
  public static final long FIRST_FACTOR = 0xbf58476d1ce4e5b9L;

  /** The second. */
  public static final long SECOND_FACTOR = 0x94d049bb133111ebL;

  private SplitMix() {}

  /** Returns one output, counted from 0. */
  public static long output(long start, int index) {
    long bits = start + (index + 1) * GAMMA;
    bits = (bits ^ (bits >>> 30)) * FIRST_FACTOR;
    bits = (bits ^ (bits >>> 27)) * SECOND_FACTOR;
    return bits ^ (bits >>> 31);
  }
}
