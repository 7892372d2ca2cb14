package ratchet.engine.internal.random;

import ratchet.engine.internal.arrays.Capacity;

/**
 * Deals draws out among entries in proportion to their masses: an exact multinomial, whose cost
 * follows the lesser of the draws and the entries. It halves the range of entries by binomials, and
 * searches for the last few draws one by one. Dealing changes nothing, so threads may share it.
 */
public final class Lottery {
  /** A range with less than this share of the running sum is summed afresh, to keep its digits. */
  private static final double FAINT = 0x1p-12;

  private static final int FEW_TRIALS = 8;

  private double[] masses = new double[0];
  private double[] sums = new double[1];
  private int size;

  /** As {@link Binomial#draw}, and quicker for a few trials. */
  public static long successes(RandomStream random, long trials, double chance) {
    if (trials > FEW_TRIALS || chance == 0 || chance == 1) {
      return Binomial.draw(random, trials, chance);
    }
    long count = 0;
    for (int i = 0; i < trials; i++) {
      count += toss(random, chance);
    }
    return count;
  }

  /** Returns 1 with some chance, and otherwise 0, without a branch. */
  public static long toss(RandomStream random, double chance) {
    return Double.doubleToRawLongBits(random.nextDouble() - chance) >>> 63;
  }

  /** Returns how many draws fall to the first of two masses. Either may be tiny. */
  public static long split(RandomStream random, long draws, double first, double second) {
    return first <= second
        ? successes(random, draws, first / (first + second))
        : draws - successes(random, draws, second / (first + second));
  }

  /** Makes room for some entries, whose masses must then be set in order. */
  public void reset(int entries) {
    if (masses.length < entries) {
      masses = new double[Capacity.atLeast(entries)];
      sums = new double[masses.length + 1];
    }
    size = entries;
  }

  public void set(int entry, double mass) {
    masses[entry] = mass;
    sums[entry + 1] = sums[entry] + mass;
  }

  /** Enters some groups, each with the summed weight of its members. */
  public Lottery byWeight(long[] counts, double[] weights, int groups) {
    reset(groups);
    double sum = 0;
    for (int row = 0; row < size; row++) {
      double mass = counts[row] * weights[row];
      masses[row] = mass;
      sum += mass;
      sums[row + 1] = sum;
    }
    return this;
  }

  /** The same, and writes the whole part of a multiple of each mass while that is at hand. */
  public void byWeight(long[] counts, double[] weights, int groups, double times, int[] multiples) {
    reset(groups);
    double sum = 0;
    for (int row = 0; row < groups; row++) {
      double mass = counts[row] * weights[row];
      masses[row] = mass;
      sum += mass;
      sums[row + 1] = sum;
      multiples[row] = (int) (mass * times);
    }
  }

  public double[] masses() {
    return masses;
  }

  /**
   * Deals some draws. An entry may win more than once.
   *
   * @param singles the most draws to search for one by one
   */
  public void deal(RandomStream random, long draws, int singles, Winners winners) {
    deal(random, 0, size, draws, singles, winners);
  }

  private void deal(
      RandomStream random, int from, int to, long draws, int singles, Winners winners) {
    if (draws == 0) {
      return;
    }
    if (to - from == 1) {
      winners.won(from, draws);
    } else if (draws <= singles && draws <= 4L * (to - from) && !isFaint(from, to)) {
      int left = (int) draws;
      for (; left >= 4; left -= 4) {
        searchFour(random, from, to, winners);
      }
      for (; left > 0; left--) {
        search(random, from, to, winners);
      }
    } else {
      int middle = (from + to) >>> 1;
      long first = split(random, draws, mass(from, middle), mass(middle, to));
      deal(random, from, middle, first, singles, winners);
      deal(random, middle, to, draws - first, singles, winners);
    }
  }

  private void search(RandomStream random, int from, int to, Winners winners) {
    long point = point(random, from, to);
    int entry = from;
    for (int length = to - from; length > 1; length -= length >>> 1) {
      entry = narrow(entry, length >>> 1, point);
    }
    winners.won(entry, 1);
  }

  /** Each step of a search waits for the one before, so four take little longer than one. */
  private void searchFour(RandomStream random, int from, int to, Winners winners) {
    long pointA = point(random, from, to);
    long pointB = point(random, from, to);
    long pointC = point(random, from, to);
    long pointD = point(random, from, to);
    int a = from;
    int b = from;
    int c = from;
    int d = from;
    for (int length = to - from; length > 1; length -= length >>> 1) {
      a = narrow(a, length >>> 1, pointA);
      b = narrow(b, length >>> 1, pointB);
      c = narrow(c, length >>> 1, pointC);
      d = narrow(d, length >>> 1, pointD);
    }
    winners.won(a, 1);
    winners.won(b, 1);
    winners.won(c, 1);
    winners.won(d, 1);
  }

  /** Returns the bits of a uniform point. Positive doubles are ordered as their bits are. */
  private long point(RandomStream random, int from, int to) {
    double point;
    do {
      point = sums[from] + random.nextDouble() * (sums[to] - sums[from]);
    } while (point >= sums[to]);
    return Double.doubleToRawLongBits(point);
  }

  private int narrow(int entry, int half, long point) {
    long before = (point - Double.doubleToRawLongBits(sums[entry + half])) >> 63;
    return entry + (half & ~(int) before);
  }

  private boolean isFaint(int from, int to) {
    return sums[to] - sums[from] <= FAINT * sums[to];
  }

  private double mass(int from, int to) {
    if (!isFaint(from, to)) {
      return sums[to] - sums[from];
    }
    double sum = 0;
    for (int entry = from; entry < to; entry++) {
      sum += masses[entry];
    }
    return sum;
  }

  /** Takes the draws that fell to an entry. */
  @FunctionalInterface
  public interface Winners {
    void won(int entry, long draws);
  }
}
