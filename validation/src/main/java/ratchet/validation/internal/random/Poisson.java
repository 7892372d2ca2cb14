package ratchet.validation.internal.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Exact Poisson draws in constant expected time, for any mean, capped at up to 1e15.
 *
 * <p>Means below 16 use inversion. Others use rejection from a hat that is flat around the mode and
 * geometric beyond, which covers the law because the law is log-concave.
 */
public final class Poisson {
  private static final double LEAST_REJECTION_MEAN = 16;

  private Poisson() {}

  /** Returns the smaller of a cap and a Poisson number. The mean may be infinite. */
  public static long drawAtMost(UniformRandomProvider random, double mean, long cap) {
    if (mean > 2.0 * cap + 6000) { // the chance of falling short is below the smallest double
      return cap;
    }
    return Math.min(cap, mean < LEAST_REJECTION_MEAN ? invert(random, mean) : reject(random, mean));
  }

  private static long invert(UniformRandomProvider random, double mean) {
    while (true) {
      double rest = random.nextDouble();
      double chance = StrictMath.exp(-mean);
      for (long k = 0; chance > 0; k++) {
        if (rest < chance) {
          return k;
        }
        rest -= chance;
        chance *= mean / (k + 1);
      }
    }
  }

  private static long reject(UniformRandomProvider random, double mean) {
    long mode = (long) mean;
    long reach = (long) Math.sqrt(mean) + 1;
    Tail right = new Tail(logRelativeChance(mean, mode, reach), 1 - mean / (mode + reach + 1));
    Tail left = new Tail(logRelativeChance(mean, mode, -reach), 1 - (mode - reach) / mean);
    double flat = 2.0 * reach - 1;
    while (true) {
      double place = random.nextDouble() * (flat + right.area() + left.area());
      long step;
      double logHat = 0;
      if (place < flat) {
        step = (long) place - (reach - 1);
      } else {
        boolean above = place < flat + right.area();
        Tail tail = above ? right : left;
        long further = (long) (StrictMath.log(1 - random.nextDouble()) / tail.logDecay());
        step = above ? reach + further : -reach - further;
        logHat = tail.logHeight() + further * tail.logDecay();
      }
      if (step >= -mode
          && random.nextDouble() < StrictMath.exp(logRelativeChance(mean, mode, step) - logHat)) {
        return mode + step;
      }
    }
  }

  /** Returns ln(P(mode + step) / P(mode)). */
  static double logRelativeChance(double mean, long mode, long step) {
    return step * StrictMath.log1p((mean - (mode + 1)) / (mode + 1))
        - Stirling.logRisingExcess(mode, step);
  }

  /** One side of the hat, which loses the share {@code fall} of its height at each step. */
  private record Tail(double logHeight, double fall) {
    double area() {
      return StrictMath.exp(logHeight) / fall;
    }

    double logDecay() {
      return StrictMath.log1p(-fall);
    }
  }
}
