package ratchet.engine.internal.population;

import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.kernel.Kernels;

/**
 * A few thousand individuals of one deme: their genomes, their loads counted, and their weights.
 */
public final class Block {
  /** The score of an individual without fitness. Otherwise a higher score is a fitter one. */
  public static final double DEAD = Double.NEGATIVE_INFINITY;

  private final Genomes genomes;
  private final LoadCounts loads = new LoadCounts();
  private final float[] weights;
  private double bestScore = DEAD;
  private double weightSum;

  /** Wraps the storage for up to {@code capacity} genomes. */
  public Block(Genomes genomes, int capacity) {
    this.genomes = genomes;
    weights = new float[capacity + Kernels.SLACK];
  }

  /** Returns the bytes that a block takes beside its genomes, with room for its load counts. */
  public static long overhead(int capacity) {
    return 4L * (capacity + Kernels.SLACK) + 768;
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
   * lost to underflow. Rounded to floats, they only sort out the draws that are not close calls.
   */
  public float[] weights() {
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

  /** Records the outcome of weighing the block. */
  public void weighed(double best, double sum) {
    bestScore = best;
    weightSum = sum;
  }
}
