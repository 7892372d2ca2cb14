package ratchet.engine.internal.random;

/**
 * Exact Poisson numbers for means up to 1e15: by inversion for a small mean, and otherwise in
 * constant time by PTRS (Hörmann 1993, "The transformed rejection method for generating Poisson
 * random variables"). The samplers of Commons RNG call {@code Math.log}, whose last bit depends on
 * the CPU.
 */
public final class Poisson {
  /** The mean from which {@link #draw} rejects instead of inverting. */
  public static final double LARGE = 24;

  private final double mean;
  private final double chanceOfNone;

  /** Prepares draws with one mean. */
  public Poisson(double mean) {
    this.mean = mean;
    chanceOfNone = mean < LARGE ? StrictMath.exp(-mean) : 0;
  }

  /** Returns one draw. */
  public long draw(RandomStream random) {
    return mean < LARGE ? invert(random.nextDouble()) : reject(random);
  }

  /** Returns the first count whose cumulative probability exceeds a uniform. For a small mean. */
  public int invert(double uniform) {
    double term = chanceOfNone;
    double cumulative = term;
    int count = 0;
    while (cumulative <= uniform) {
      term *= mean / ++count;
      if (cumulative + term == cumulative) {
        break; // the uniform fell into the rounding error of the sum
      }
      cumulative += term;
    }
    return count;
  }

  private long reject(RandomStream random) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = 1 - random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long count = (long) Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= squeeze) {
        return count;
      }
      if (count >= 0 && (edge >= 0.013 || v <= edge)) {
        double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (StrictMath.log(height) <= LogMass.poisson(count, mean)) {
          return count;
        }
      }
    }
  }
}
