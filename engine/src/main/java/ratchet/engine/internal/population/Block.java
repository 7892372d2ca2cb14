package ratchet.engine.internal.population;

import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.kernel.Kernels;

/**
 * A few thousand individuals of one deme: their genomes, their loads counted, and their weights.
 */
public final class Block {
  /** The best score of a block without fitness. Otherwise a higher score is a fitter one. */
  public static final double DEAD = Double.NEGATIVE_INFINITY;

  /** The weight of the fittest individual. */
  public static final int FULL_WEIGHT = 1 << 30;

  private final Genomes genomes;
  private final LoadCounts loads = new LoadCounts();
  private final int[] weights;
  private double bestScore = DEAD;
  private double weightSum;

  /** Wraps the storage for up to {@code capacity} genomes. */
  public Block(Genomes genomes, int capacity) {
    this.genomes = genomes;
    weights = new int[capacity + Kernels.SLACK];
  }

  /** Returns the bytes that a block takes beside its genomes, with room for its load counts. */
  public static long overhead(int capacity, int loci) {
    return 4L * (capacity + Kernels.SLACK) + 12L * Math.min(capacity, loci + 1) + 256;
  }

  /** Returns the genomes. */
  public Genomes genomes() {
    return genomes;
  }

  /** Returns the number of individuals. */
  public int size() {
    return genomes.size();
  }

  /** Returns how many individuals carry each load. */
  public LoadCounts loads() {
    return loads;
  }

  /**
   * Returns each individual's fitness relative to the block's fittest, so that none overflows or is
   * lost to underflow. In units of 1 / {@link #FULL_WEIGHT} and rounded down, they decide only the
   * draws that are not close calls.
   */
  public int[] weights() {
    return weights;
  }

  /** Returns the score of the fittest individual, or {@link #DEAD} if none has any fitness. */
  public double bestScore() {
    return bestScore;
  }

  /** Returns the sum of the weights, at full precision. */
  public double weightSum() {
    return weightSum;
  }

  /** Returns the entry of {@link #weights} for a relative fitness. */
  public static int truncate(double weight) {
    return (int) (weight * FULL_WEIGHT);
  }

  /** Records the outcome of weighing the block. */
  public void weighed(double best, double sum) {
    bestScore = best;
    weightSum = sum;
  }
}
