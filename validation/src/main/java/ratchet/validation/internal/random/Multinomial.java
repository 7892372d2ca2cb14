package ratchet.validation.internal.random;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Exact multinomial draws, at one binomial for each category. Reuses its arrays. */
public final class Multinomial {
  /** So few trials are cheaper to place one by one. */
  private static final int PLACED_SINGLY = 6;

  private double[] fromHere = new double[0];
  private long[] counts = new long[0];

  /**
   * Shares trials among the first categories, in proportion to weights that are not all 0.
   *
   * @return the count of each category, valid until the next call
   */
  public long[] draw(UniformRandomProvider random, long trials, double[] weights, int categories) {
    if (counts.length < categories) {
      counts = new long[weights.length];
      fromHere = new double[weights.length + 1];
    }
    Arrays.fill(counts, 0, categories, 0);
    double sum = 0;
    fromHere[categories] = 0;
    for (int i = categories - 1; i >= 0; i--) {
      sum += weights[i];
      fromHere[i] = sum;
    }
    long left = trials;
    int next = 0;
    for (; left > PLACED_SINGLY; next++) {
      counts[next] = Binomial.draw(random, left, weights[next], fromHere[next + 1]);
      left -= counts[next];
    }
    for (; left > 0; left--) {
      double place = random.nextDouble() * fromHere[next];
      int category = next;
      while (fromHere[category + 1] > place) {
        category++;
      }
      counts[category]++;
    }
    return counts;
  }
}
