package ratchet.engine.internal.kernel;

/**
 * What becomes of one try of rejection sampling, as an int. The high half of the try's 32 random
 * bits picks a parent by Lemire's method, and the low half is a coin that accepts it.
 */
public final class Verdict {
  /** The bit that is set if the try is accepted. The parent is in the low half. */
  public static final int ACCEPTED = 1 << 31;

  /** The bit that is set instead if the coin equals the weight, as far as its 16 places go. */
  public static final int TIE = 1 << 30;

  /** Leaves those 16 binary places of a weight. */
  public static final int COIN_SHIFT = Kernels.WEIGHT_BITS - 16;

  private Verdict() {}

  /** Returns the parent that some random bits pick. */
  public static int parent(int bits, int parents) {
    return ((bits >>> 16) * parents) >>> 16;
  }

  /** Returns the coin in some random bits. */
  public static int coin(int bits) {
    return bits & 0xffff;
  }

  /** Returns how many values of 16 bits must fail, so that all parents are equally likely. */
  public static int failures(int parents) {
    return 0x10000 % parents;
  }

  /** Returns {@link #ACCEPTED}, or 0 if the pick of a parent is among those failures. */
  public static int fair(int bits, int parents, int failures) {
    return (failures - 1 - (((bits >>> 16) * parents) & 0xffff)) & ACCEPTED;
  }
}
