package ratchet.validation.internal.classes;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The binomial law of how many of some loci are hit, split into a tabulated body and two tails. The
 * tails are not dropped: their mass is kept, and {@link #drawFromTails} walks them.
 */
final class HitLaw {
  private final int loci;
  private final double hit;
  private final double miss;
  private final int least;
  private final double[] body;
  private final double lowTail;
  private final double highTail;

  /**
   * Tabulates every outcome that is at least {@code cutoff} times as likely as the mode.
   *
   * @param hit the chance that a locus is hit
   * @param miss its complement
   */
  HitLaw(int loci, double hit, double miss, double cutoff) {
    this.loci = loci;
    this.hit = hit;
    this.miss = miss;
    int mode = (int) Math.min(loci, (loci + 1.0) * hit);
    least = edge(mode, -1, cutoff);
    int most = edge(mode, 1, cutoff);
    body = new double[most - least + 1];
    body[mode - least] = 1;
    for (int k = mode; k > least; k--) {
      body[k - 1 - least] = body[k - least] * ratio(k, -1);
    }
    for (int k = mode; k < most; k++) {
      body[k + 1 - least] = body[k - least] * ratio(k, 1);
    }
    double low = massBeyond(least, -1);
    double high = massBeyond(most, 1);
    double total = low + high;
    for (double chance : body) {
      total += chance;
    }
    for (int i = 0; i < body.length; i++) {
      body[i] /= total;
    }
    lowTail = low / total;
    highTail = high / total;
  }

  int loci() {
    return loci;
  }

  /** Returns the fewest hits in the body. */
  int least() {
    return least;
  }

  /** Returns the chance of each number of hits in the body, from {@link #least} up. */
  double[] body() {
    return body;
  }

  /** Returns the chance of an outcome outside the body. */
  double tails() {
    return lowTail + highTail;
  }

  /** Draws a number of hits, given that it is outside the body. */
  int drawFromTails(UniformRandomProvider random) {
    boolean low = highTail == 0 || random.nextDouble() * tails() < lowTail;
    int direction = low ? -1 : 1;
    double rest = random.nextDouble() * (low ? lowTail : highTail);
    int hits = low ? least : least + body.length - 1;
    double chance = body[hits - least];
    do {
      chance *= ratio(hits, direction);
      hits += direction;
      rest -= chance;
    } while (rest >= 0 && chance * ratio(hits, direction) > 0);
    return hits;
  }

  /** Returns P(hits + direction) / P(hits). */
  private double ratio(int hits, int direction) {
    if (direction > 0) {
      return hits == loci ? 0 : (loci - hits) * hit / ((hits + 1) * miss);
    }
    return hits == 0 ? 0 : hits * miss / ((loci - hits + 1) * hit);
  }

  private int edge(int mode, int direction, double cutoff) {
    int hits = mode;
    for (double next = ratio(hits, direction); next >= cutoff; next *= ratio(hits, direction)) {
      hits += direction;
    }
    return hits;
  }

  private double massBeyond(int edge, int direction) {
    double sum = 0;
    double chance = body[edge - least];
    for (int hits = edge; ; hits += direction) {
      chance *= ratio(hits, direction);
      if (sum + chance == sum) {
        return sum;
      }
      sum += chance;
    }
  }
}
