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

  /** Returns the mean. */
  public double mean() {
    return mean;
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
    Hat hat = Hat.of(mean);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = 1 - random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long count = hat.count(u);
      if (edge >= Hat.CENTRE && v <= hat.squeeze()) {
        return count;
      }
      if (count >= 0
          && (edge >= Hat.TAIL || v <= edge)
          && StrictMath.log(v * hat.height(u)) <= LogMass.poisson(count, mean)) {
        return count;
      }
    }
  }

  /**
   * The hat of PTRS over a uniform u in [-0.5, 0.5). It is 1% higher and its squeeze 0.02 lower
   * than published: the published hat dips 0.5% below the mass for some means up to about 1,600.
   */
  record Hat(double mean, double a, double b) {
    /** This far from both ends, the mass is at least the squeeze times the hat. */
    static final double CENTRE = 0.07;

    /** Closer than this to an end, the mass is at most that distance times the hat. */
    static final double TAIL = 0.013;

    static Hat of(double mean) {
      double b = 0.931 + 2.53 * Math.sqrt(mean);
      return new Hat(mean, -0.059 + 0.02483 * b, b);
    }

    long count(double u) {
      return (long) Math.floor((2 * a / (0.5 - Math.abs(u)) + b) * u + mean + 0.43);
    }

    double height(double u) {
      double edge = 0.5 - Math.abs(u);
      return 1.01 * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
    }

    double squeeze() {
      return 0.9077 - 3.6224 / (b - 2);
    }
  }
}
