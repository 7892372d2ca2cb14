package ratchet.engine.internal.kernel;

/**
 * The constants of Poisson inversion in single precision, shared by both kernels.
 *
 * <p>The filter never decides a close call. Its cumulative probabilities are within 1.2e-5 of the
 * true ones: 3.3e-6 from the exponential's series, 5.1e-6 from a truncated weight at the largest
 * scale, and the rest from rounding the mean, the uniform and up to {@link #MAX_ROUNDS} sums. It
 * gives a count only if the uniform is at least {@link #MARGIN} from each of them, so that count is
 * the one that exact arithmetic gives.
 */
public final class PoissonFilter {
  /** More than the filter's worst error. */
  public static final float MARGIN = 2e-5f;

  /** The largest mean that the filter decides. */
  public static final float MAX_MEAN = 12;

  /** The most terms that are summed. */
  public static final int MAX_ROUNDS = 24;

  /** Added to every term, because subnormal numbers are slow on many CPUs. */
  public static final float FLOOR = 1e-15f;

  /** Minus the binary logarithm of e. */
  public static final float MINUS_LOG2_E = -1.442695f;

  /** Adding this rounds a small float to a whole number, which lands in the sum's low bits. */
  public static final float ROUNDER = 0x1.8p23f;

  /** The coefficient of x in the series of 2^x; C2 to C5 follow. */
  public static final float C1 = 0.6931472f;

  public static final float C2 = 0.2402265f;
  public static final float C3 = 0.05550411f;
  public static final float C4 = 0.009618129f;
  public static final float C5 = 0.0013333558f;

  /** The bits of 1f. Filling its fraction with random bits gives a uniform in [1, 2). */
  public static final int ONE_BITS = 0x3f800000;

  /** As ints, the negative floats within two margins of zero are exactly those below this. */
  public static final int CLOSE_BITS = Float.floatToRawIntBits(-2 * MARGIN);

  /** The bits of {@link #MAX_MEAN}. Positive floats are ordered as their bits are. */
  public static final int MAX_MEAN_BITS = Float.floatToRawIntBits(MAX_MEAN);

  private static final float[] RECIPROCALS = new float[MAX_ROUNDS];

  static {
    for (int k = 1; k < MAX_ROUNDS; k++) {
      RECIPROCALS[k] = 1f / k;
    }
  }

  private PoissonFilter() {}

  /** Returns 1/k, for k from 1 to below {@link #MAX_ROUNDS}. */
  public static float reciprocal(int k) {
    return RECIPROCALS[k];
  }

  /** Returns enough rounds to decide nearly all counts. The choice changes only the speed. */
  public static int rounds(double largestMean) {
    return (int) Math.min(MAX_ROUNDS, 5.5 + 1.2 * largestMean);
  }
}
