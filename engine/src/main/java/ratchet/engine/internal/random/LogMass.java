package ratchet.engine.internal.random;

/**
 * The logarithm of a Poisson probability, accurate however large the count: the saddle-point form
 * of Loader (2000), "Fast and accurate computation of binomial probabilities".
 */
final class LogMass {
  private static final double[] LOG_FACTORIALS = new double[32];

  static {
    double factorial = 1;
    for (int k = 1; k < LOG_FACTORIALS.length; k++) {
      factorial *= k;
      LOG_FACTORIALS[k] = StrictMath.log(factorial);
    }
  }

  private LogMass() {}

  static double poisson(long k, double mean) {
    if (k < LOG_FACTORIALS.length) {
      return k * StrictMath.log(mean) - mean - LOG_FACTORIALS[(int) k];
    }
    double n = (double) k;
    double x = 1 / (n * n);
    double stirling = (1.0 / 12 - x * (1.0 / 360 - x * (1.0 / 1260 - x / 1680))) / n;
    return -stirling - deviance(n, mean) - 0.5 * StrictMath.log(2 * Math.PI * n);
  }

  /** Returns k log(k / mean) + mean - k, as a series where its terms would cancel. */
  private static double deviance(double k, double mean) {
    double ratio = (k - mean) / (k + mean);
    if (Math.abs(ratio) >= 0.1) {
      return k * StrictMath.log(k / mean) + mean - k;
    }
    double sum = (k - mean) * ratio;
    double power = 2 * k * ratio;
    for (int odd = 3; ; odd += 2) {
      power *= ratio * ratio;
      double next = sum + power / odd;
      if (next == sum) {
        return sum;
      }
      sum = next;
    }
  }
}
