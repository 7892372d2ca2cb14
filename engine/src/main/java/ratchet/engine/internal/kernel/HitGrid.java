package ratchet.engine.internal.kernel;

/**
 * Maps 32 random bits to one locus of one individual, uniformly, or to a miss.
 *
 * <p>Each half of the bits picks a coordinate by Lemire's multiplication. Where that method would
 * draw again, the hit misses instead: a thinned Poisson process is still one, so the caller only
 * has to throw {@code 1 / landing()} times as many.
 *
 * @param individuals the rows of the grid, at most {@link #MAX_SIDE}
 * @param stride the bits from one individual to the next
 * @param firstLocus the first column
 * @param loci the columns, at most {@link #MAX_SIDE}
 */
public record HitGrid(int individuals, int stride, int firstLocus, int loci) {
  /** The longest side whose products with 16 random bits fit an int. */
  public static final int MAX_SIDE = 1 << 15;

  /** The number of values that 16 bits take. */
  private static final int HALF = 1 << 16;

  /** Returns the position given to a miss: the first bit after the last individual. */
  public int miss() {
    return individuals * stride;
  }

  /** Returns the low half of a product below which the pick of an individual misses. */
  public int individualFloor() {
    return HALF % individuals;
  }

  /** Returns the low half of a product below which the pick of a locus misses. */
  public int locusFloor() {
    return HALF % loci;
  }

  /** Returns the exact share of hits that land. */
  public double landing() {
    return (double) (HALF - individualFloor()) * (HALF - locusFloor()) * 0x1p-32;
  }
}
