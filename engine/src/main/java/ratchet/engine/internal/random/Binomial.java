package ratchet.engine.internal.random;

/**
 * Exact binomial numbers for a {@code long} number of trials: by inversion for a small mean, and
 * otherwise in constant time by BTRS (Hörmann 1993, "The generation of binomial random variates").
 */
public final class Binomial {
  private static final double LARGE = 16;

  private Binomial() {}

  /** Returns the number of successes in some trials. */
  public static long draw(RandomStream random, long trials, double chance) {
    if (trials == 0 || chance <= 0) {
      return 0;
    }
    if (chance > 0.5) {
      return trials - draw(random, trials, 1 - chance);
    }
    return trials * chance < LARGE
        ? invert(random, trials, chance)
        : reject(random, trials, chance);
  }

  /**
   * Replaces each of a range of weights with its share of itself and those after it, and returns
   * their sum. Drawing in turn from the trials left, with these chances, gives a multinomial.
   */
  public static double toShares(double[] weights, int from, int to) {
    double rest = 0;
    for (int i = to - 1; i >= from; i--) {
      rest += weights[i];
      weights[i] = weights[i] > 0 ? weights[i] / rest : 0;
    }
    return rest;
  }

  private static long invert(RandomStream random, long trials, double chance) {
    double odds = chance / (1 - chance);
    double term = StrictMath.exp(trials * StrictMath.log1p(-chance));
    double cumulative = term;
    double uniform = random.nextDouble();
    long count = 0;
    while (cumulative <= uniform && count < trials) {
      term *= odds * (trials - count) / (count + 1);
      count++;
      if (cumulative + term == cumulative) {
        break; // the uniform fell into the rounding error of the sum
      }
      cumulative += term;
    }
    return count;
  }

  private static long reject(RandomStream random, long trials, double chance) {
    double mean = trials * chance;
    double deviation = Math.sqrt(mean * (1 - chance));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * chance;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = 1 - random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long count = (long) Math.floor((2 * a / edge + b) * u + mean + 0.5);
      if (count < 0 || count > trials) {
        continue;
      }
      if (edge >= 0.07 && v <= squeeze) {
        return count;
      }
      double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
      long mode = (long) ((trials + 1) * chance);
      if (StrictMath.log(height)
          <= logMass(count, trials, chance) - logMass(mode, trials, chance)) {
        return count;
      }
    }
  }

  /** Up to a constant: successes and failures are two Poisson numbers, given their sum. */
  private static double logMass(long count, long trials, double chance) {
    return LogMass.poisson(count, trials * chance)
        + LogMass.poisson(trials - count, trials * (1 - chance));
  }
}
