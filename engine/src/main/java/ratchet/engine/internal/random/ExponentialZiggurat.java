package ratchet.engine.internal.random;

/**
 * Exponential numbers of mean 1, by the ziggurat of Marsaglia and Tsang (2000), "The ziggurat
 * method for generating random variables". The one of Commons RNG calls {@code Math.exp}.
 */
public final class ExponentialZiggurat {
  private static final int LAYERS = 256;
  private static final double TAIL = 7.69711747013105;

  /** Far more than the rounding error of a height. */
  private static final double ROUNDING = 1e-12;

  private static final double[] WIDTHS = new double[LAYERS + 1];
  private static final double[] HEIGHTS = new double[LAYERS + 1];

  static {
    double area = (TAIL + 1) * StrictMath.exp(-TAIL);
    WIDTHS[0] = TAIL + 1;
    WIDTHS[1] = TAIL;
    HEIGHTS[1] = StrictMath.exp(-TAIL);
    for (int layer = 2; layer < LAYERS; layer++) {
      HEIGHTS[layer] = HEIGHTS[layer - 1] + area / WIDTHS[layer - 1];
      WIDTHS[layer] = -StrictMath.log(HEIGHTS[layer]);
    }
    HEIGHTS[LAYERS] = 1;
  }

  private ExponentialZiggurat() {}

  public static double draw(RandomStream random) {
    long bits = random.nextLong();
    int layer = (int) bits & (LAYERS - 1);
    double x = position(bits, layer);
    return x < WIDTHS[layer + 1] ? x : drawAtEdge(random, bits);
  }

  /** Fills the start of an array with as many of {@link #draw}. The inner loop has no call. */
  static void fill(RandomStream random, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      long bits = 0;
      for (; i < count; i++) {
        bits = random.nextLong();
        int layer = (int) bits & (LAYERS - 1);
        double x = position(bits, layer);
        if (x >= WIDTHS[layer + 1]) {
          break;
        }
        out[i] = x;
      }
      if (i < count) {
        out[i] = drawAtEdge(random, bits);
      }
    }
  }

  private static double position(long bits, int layer) {
    return (bits >>> 11) * 0x1p-53 * WIDTHS[layer];
  }

  /** A loop of its own, since the compiler would copy a recursion into every caller. */
  private static double drawAtEdge(RandomStream random, long firstBits) {
    double passed = 0;
    for (long bits = firstBits; ; bits = random.nextLong()) {
      int layer = (int) bits & (LAYERS - 1);
      double x = position(bits, layer);
      if (x < WIDTHS[layer + 1] || (layer > 0 && isUnderCurve(random, layer, x))) {
        return passed + x;
      }
      passed += layer == 0 ? TAIL : 0;
    }
  }

  private static boolean isUnderCurve(RandomStream random, int layer, double x) {
    double height = HEIGHTS[layer] + random.nextDouble() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
    // The series of the curve from the layer's corner brackets it, and nearly always decides.
    double d = WIDTHS[layer] - x;
    double excess = height / HEIGHTS[layer] - (1 + d + d * d / 2);
    return excess < -ROUNDING || (excess < d * d * d / 4 + ROUNDING && height < StrictMath.exp(-x));
  }
}
