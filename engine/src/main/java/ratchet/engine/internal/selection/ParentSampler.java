package ratchet.engine.internal.selection;

import java.util.Arrays;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.kernel.PoissonFilter;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.random.Poisson;
import ratchet.engine.internal.random.RandomStream;

/**
 * Draws parents from one block in proportion to fitness, with replacement. One for each thread.
 *
 * <p>Both of its methods give exactly multinomial offspring numbers, and it takes the cheaper:
 *
 * <ul>
 *   <li>Counting gives every parent a Poisson count. Given their total, such counts are
 *       multinomial, and stay so when offspring chosen uniformly are dropped. So it aims a little
 *       high and drops the excess; on a total that is too low or far too high, it starts again. Its
 *       cost does not depend on how unequal the parents are.
 *   <li>Rejection picks a parent uniformly and accepts it with a chance equal to its weight. It
 *       suits a few draws from a large block.
 * </ul>
 */
public final class ParentSampler {
  /** How many standard deviations above the wanted total counting aims. */
  private static final double OVERSHOOT = 1.75;

  /** The cost of counting one parent, in tries of rejection. */
  private static final double COUNT_COST = 0.7;

  /** The fixed cost of counting, in tries of rejection. */
  private static final double START_COST = 40;

  /** Leaves the 16 binary places of a weight that a coin is compared with. */
  private static final int COIN_SHIFT = Integer.numberOfTrailingZeros(Block.FULL_WEIGHT) - 16;

  private final Fitness fitness;
  private final RandomStream random;
  private final Kernels kernels;
  private final int[] bits;
  private final int[] counts;
  private final short[] parents;
  private final int maxDraws;
  private final int capacity;

  /** Creates a sampler for blocks of a size. */
  public ParentSampler(Fitness fitness, RandomStream random, int blockSize) {
    this.fitness = fitness;
    this.random = random;
    kernels = random.kernels();
    maxDraws = blockSize + blockSize / 4;
    capacity = maxDraws + 8 * (int) Math.sqrt(maxDraws) + 16;
    bits = new int[capacity + Kernels.SLACK];
    counts = new int[blockSize + Kernels.SLACK];
    parents = new short[2 * capacity + Kernels.MANY * blockSize + Kernels.SLACK];
  }

  /** Returns the most parents that one call may draw: at least as many as a block holds. */
  public int maxDraws() {
    return maxDraws;
  }

  /**
   * Draws parents from a block that has some fitness. Their order is not random, and the list holds
   * until the next call.
   */
  public short[] draw(Block block, int wanted) {
    if (wanted == 0) {
      return parents;
    }
    double triesEach = block.size() / block.weightSum();
    if (wanted * triesEach < COUNT_COST * block.size() + START_COST) {
      byRejection(block, wanted, triesEach);
    } else {
      byCounting(block, wanted);
    }
    return parents;
  }

  private void byCounting(Block block, int wanted) {
    double scale = (wanted + OVERSHOOT * Math.sqrt(wanted)) / block.weightSum();
    int size = block.size();
    int rounds = PoissonFilter.rounds(scale);
    int total;
    do {
      random.ints(bits, size);
      kernels.offspringCounts(
          block.weights(), size, (float) (scale / Block.FULL_WEIGHT), rounds, bits, counts);
      total = list(block, scale);
    } while (total < wanted);
    for (; total > wanted; total--) {
      parents[random.below(total)] = parents[total - 1];
    }
  }

  /** Lists the parents, settling the open counts. Returns the total, or -1 if it is too high. */
  private int list(Block block, double scale) {
    int total = 0;
    for (int parent = 0; total <= capacity; parent++) {
      long stop = kernels.listParents(counts, parent, block.size(), parents, total);
      parent = (int) (stop >>> 32);
      total = (int) stop;
      if (parent == block.size()) {
        return total <= capacity ? total : -1;
      }
      int count = counts[parent];
      int end =
          total + (count < 0 ? offspring(scale * weight(block, parent), bits[parent]) : count);
      Arrays.fill(parents, total, Math.min(end, parents.length), (short) parent);
      total = end;
    }
    return -1;
  }

  /**
   * Returns a Poisson count at full precision. It draws more random bits only where the first 32
   * leave the count open, so it does not matter which calls the filter found close.
   */
  private int offspring(double mean, int firstBits) {
    Poisson poisson = new Poisson(mean);
    if (mean >= Poisson.LARGE) {
      return (int) poisson.draw(random);
    }
    double uniform = Integer.toUnsignedLong(firstBits) * 0x1p-32;
    int count = poisson.invert(uniform);
    return count == poisson.invert(uniform + 0x1p-32)
        ? count
        : poisson.invert(uniform + random.nextDouble() * 0x1p-32);
  }

  private void byRejection(Block block, int wanted, double triesEach) {
    int accepted = 0;
    while (accepted < wanted) {
      int tries = (int) Math.min(capacity, (wanted - accepted) * triesEach + 4);
      random.ints(bits, tries);
      accepted = accept(block, tries, accepted);
    }
  }

  /** Spends 16 bits on picking a parent, by Lemire's method, and 16 on accepting it. */
  private int accept(Block block, int tries, int before) {
    int[] weights = block.weights();
    int size = block.size();
    int floor = 0x10000 % size;
    int accepted = before;
    for (int i = 0; i < tries; i++) {
      int product = (bits[i] >>> 16) * size;
      int parent = product >>> 16;
      int coin = bits[i] & 0xffff;
      int lead = (weights[parent] >>> COIN_SHIFT) - coin;
      if (lead == 0) {
        lead = breakTie(block, parent, coin);
      }
      parents[accepted] = (short) parent;
      accepted += ~(lead | ((product & 0xffff) - floor)) >>> 31;
    }
    return accepted;
  }

  private int breakTie(Block block, int parent, int coin) {
    return random.nextDouble() < weight(block, parent) * 0x1p16 - coin ? 1 : -1;
  }

  private double weight(Block block, int parent) {
    return fitness.ratio(fitness.score(block.genomes(), parent), block.bestScore());
  }
}
