package ratchet.engine.internal.clones.selection;

import java.util.Arrays;
import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.random.ExponentialZiggurat;
import ratchet.engine.internal.random.Lottery;
import ratchet.engine.internal.random.Poisson;
import ratchet.engine.internal.random.PoissonTables;
import ratchet.engine.internal.random.RandomStream;

/**
 * Replaces the members of a block's clones with their offspring: an exact multinomial. One for each
 * thread.
 *
 * <p>Each clone gets a Poisson count, aimed a little low. Given their total, such counts are
 * multinomial, and stay so when the missing offspring are drawn by a {@link Lottery}. On a total
 * that is too high it starts again.
 */
public final class CloneSelection {
  /** How many standard deviations below the wanted total the counts aim. */
  private static final double UNDERSHOOT = 1.5;

  /** Above this many missing offspring, binomials are cheaper than searches. */
  private static final int SINGLES = 512;

  private final RandomStream random;
  private final Lottery lottery = new Lottery();
  private int[] bits = new int[0];

  /** The mean of each clone in whole steps, and room for the tables to work in. */
  private int[] means = new int[0];

  private int[][] spare = new int[2][0];

  public CloneSelection(RandomStream random) {
    this.random = random;
  }

  public void reproduce(CloneBlock block, long offspring) {
    long[] counts = block.counts;
    int size = block.size();
    long born = 0;
    if (size < 4 || offspring < 8 + size / 4) {
      lottery.byWeight(counts, block.weights, size);
      Arrays.fill(counts, 0, size, 0);
    } else {
      double aim = offspring - UNDERSHOOT * Math.sqrt((double) offspring);
      double stepsPerMass = PoissonTables.STEPS * aim / block.totalWeight();
      makeRoom(size);
      lottery.byWeight(counts, block.weights, size, stepsPerMass, means);
      do {
        born = drawCounts(counts, size, stepsPerMass);
      } while (born > offspring);
    }
    lottery.deal(random, offspring - born, SINGLES, (row, draws) -> counts[row] += draws);
  }

  /** Draws a Poisson count for each clone, and returns their sum. */
  private long drawCounts(long[] counts, int size, double stepsPerMass) {
    drawBits(size);
    return PoissonTables.tryDraws(means, bits, spare, counts, size)
        + settleOpenCounts(counts, size, stepsPerMass)
        + addPartSteps(counts, size, stepsPerMass);
  }

  private void makeRoom(int size) {
    if (bits.length <= size) {
      bits = new int[Capacity.atLeast(size)];
      means = new int[bits.length];
      spare = new int[2][bits.length];
    }
  }

  private void drawBits(int size) {
    for (int row = 0; row < size; row += 2) {
      long word = random.nextLong();
      bits[row] = (int) word;
      bits[row + 1] = (int) (word >>> 32);
    }
  }

  /** Replaces the counts that the tables have left open, and returns what that adds to the sum. */
  private long settleOpenCounts(long[] counts, int size, double stepsPerMass) {
    long added = 0;
    for (int row = nextOpen(counts, 0, size); row < size; row = nextOpen(counts, row + 1, size)) {
      double steps = lottery.masses()[row] * stepsPerMass;
      added -= counts[row];
      counts[row] =
          steps < PoissonTables.LIMIT
              ? PoissonTables.settle((int) steps, bits[row], random)
              : new Poisson(steps / PoissonTables.STEPS).draw(random);
      added += counts[row];
    }
    return added;
  }

  private static int nextOpen(long[] counts, int from, int size) {
    int row = from;
    while (row < size && counts[row] >= 0) {
      row++;
    }
    return row;
  }

  /**
   * Adds the offspring for the part of a step by which each mean exceeds that of its table. They
   * are proposed at a whole step for each clone, and thinned.
   */
  private long addPartSteps(long[] counts, int size, double stepsPerMass) {
    long born = 0;
    for (double at = nextGap(); at < size; at += nextGap()) {
      int row = (int) at;
      double steps = lottery.masses()[row] * stepsPerMass;
      if (steps < PoissonTables.LIMIT) {
        long accepted = Lottery.toss(random, steps - (int) steps);
        counts[row] += accepted;
        born += accepted;
      }
    }
    return born;
  }

  private double nextGap() {
    return PoissonTables.STEPS * ExponentialZiggurat.draw(random);
  }
}
