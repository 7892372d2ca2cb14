package ratchet.engine.internal.random;

import java.util.Arrays;

/**
 * Poisson numbers whose mean is a multiple of 1/64 below 128, by two look-ups: one for the whole
 * part of the mean and one for its fraction. In a table each count has as many of 1,024 cells as
 * its chance fills. The few cells left over are open, and stand for the rest of all chances. Tails
 * of less than 1e-22 are left out.
 */
public final class PoissonTables {
  /** The steps in a mean of 1. */
  public static final int STEPS = 64;

  /** The steps in the first mean that has no table. */
  public static final int LIMIT = 128 * STEPS;

  private static final int CELL_BITS = 10;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int MOST_COUNTS = 256;

  /** Most means are small, and a search for their counts need look no further than this. */
  private static final int FEW_COUNTS = 16;

  /** A cell holds a count, less the {@link #base} of its table, or this. */
  private static final byte OPEN = Byte.MIN_VALUE;

  /** The whole means below this have counts that fit a byte. */
  private static final int QUICK_MEANS = 96;

  /** The cells of those means. All others are open here, and have theirs in the second half. */
  private static final byte[] WHOLES = new byte[2 * LIMIT / STEPS * CELLS];

  private static final byte[] FRACTIONS = new byte[STEPS * CELLS];

  /** For each table, the running sum over counts of the cells that they are short of. */
  private static final double[][] WHOLE_RESTS = new double[LIMIT / STEPS][];

  private static final double[][] FRACTION_RESTS = new double[STEPS][];

  static {
    Arrays.fill(WHOLES, OPEN);
    Arrays.setAll(WHOLE_RESTS, mean -> tabulate(mean, WHOLES, mean + base(mean)));
    Arrays.setAll(FRACTION_RESTS, step -> tabulate((double) step / STEPS, FRACTIONS, step));
  }

  private PoissonTables() {}

  /**
   * Writes the draws that some random bits give for means of some steps. A draw is negative if it
   * is left to {@link #settle}, or if its mean has no table.
   *
   * <p>This is the hottest loop of the clone engine. Its arithmetic is set apart in loops that the
   * compiler turns into vector instructions, which halves its time.
   *
   * @param spare two arrays with room for as many numbers
   * @return the sum of all that it wrote
   */
  public static long tryDraws(int[] steps, int[] bits, int[][] spare, long[] draws, int count) {
    int[] wholes = spare[0];
    int[] fractions = spare[1];
    for (int i = 0; i < count; i++) {
      fractions[i] = fractionPlace(steps[i], bits[i]);
    }
    for (int i = 0; i < count; i++) {
      int beyond = (LIMIT - 1 - steps[i]) >> 31;
      wholes[i] = wholePlace(steps[i] >>> 6 | beyond, bits[i]);
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int draw =
          WHOLES[wholes[i] & (WHOLES.length / 2 - 1)]
              + FRACTIONS[fractions[i] & (FRACTIONS.length - 1)];
      draws[i] = draw;
      sum += draw;
    }
    return sum;
  }

  /** Returns the draw that starts with some bits, open or not. The mean must have a table. */
  public static int settle(int steps, int bits, RandomStream random) {
    int whole = steps >>> 6;
    int first = WHOLES[wholePlace(whole + base(whole), bits)];
    int second = FRACTIONS[fractionPlace(steps, bits) & (FRACTIONS.length - 1)];
    return (first == OPEN ? drawRest(WHOLE_RESTS[whole], random) : base(whole) + first)
        + (second == OPEN ? drawRest(FRACTION_RESTS[steps & (STEPS - 1)], random) : second);
  }

  /**
   * Returns what the cells of a whole mean leave out, which is also how far they lie further on.
   */
  private static int base(int whole) {
    return whole < QUICK_MEANS ? 0 : LIMIT / STEPS;
  }

  private static int wholePlace(int whole, int bits) {
    return whole << CELL_BITS | (bits & (CELLS - 1));
  }

  private static int fractionPlace(int steps, int bits) {
    return steps << CELL_BITS | bits >>> (32 - CELL_BITS);
  }

  private static int drawRest(double[] sums, RandomStream random) {
    double point = random.nextDouble() * sums[MOST_COUNTS - 1];
    long bits = Double.doubleToRawLongBits(point);
    int count = 0;
    int counts = point < sums[FEW_COUNTS - 1] ? FEW_COUNTS : MOST_COUNTS;
    for (int half = counts >> 1; half > 0; half >>= 1) {
      count += half & ~(int) ((bits - Double.doubleToRawLongBits(sums[count + half - 1])) >> 63);
    }
    return count;
  }

  private static double[] tabulate(double mean, byte[] cells, int table) {
    double[] rests = new double[MOST_COUNTS];
    double share = CELLS * StrictMath.exp(-mean);
    double rest = 0;
    int at = table * CELLS;
    for (int count = 0; count < MOST_COUNTS; count++) {
      Arrays.fill(cells, at, at + (int) share, (byte) (count - base((int) mean)));
      at += (int) share;
      rest += share - (int) share;
      rests[count] = rest;
      share *= mean / (count + 1);
    }
    Arrays.fill(cells, at, (table + 1) * CELLS, OPEN);
    return rests;
  }
}
