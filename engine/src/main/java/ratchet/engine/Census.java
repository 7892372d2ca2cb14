package ratchet.engine;

import java.util.Arrays;

/**
 * How many individuals carry each load in one generation, after mutation. Immutable.
 *
 * <p>The census of an extinct population has size 0 and no classes; its statistics throw {@link
 * IllegalStateException}.
 */
public final class Census {
  private final long generation;
  private final int[] loads;
  private final long[] counts;
  private final double logMeanFitness;
  private final long population;

  private Census(long generation, int[] loads, long[] counts, double logMeanFitness) {
    this.generation = generation;
    this.loads = loads;
    this.counts = counts;
    this.logMeanFitness = logMeanFitness + 0.0;
    population = Arrays.stream(counts).sum();
  }

  /**
   * Returns a census.
   *
   * @param generation the generation counted
   * @param loads the occupied loads, ascending
   * @param counts the positive number of individuals at each of them
   * @param logMeanFitness the natural logarithm of mean fitness; ignored without individuals
   */
  public static Census of(long generation, int[] loads, long[] counts, double logMeanFitness) {
    if (loads.length != counts.length) {
      throw new IllegalArgumentException(loads.length + " loads for " + counts.length + " counts");
    }
    for (int i = 0; i < loads.length; i++) {
      if (counts[i] <= 0 || loads[i] <= (i == 0 ? -1 : loads[i - 1])) {
        throw new IllegalArgumentException("loads must ascend from 0 and counts be positive");
      }
    }
    return new Census(
        generation, loads.clone(), counts.clone(), loads.length == 0 ? 0 : logMeanFitness);
  }

  /** Returns the generation counted. */
  public long generation() {
    return generation;
  }

  /** Returns the number of individuals. */
  public long population() {
    return population;
  }

  /** Returns whether no individual is left. */
  public boolean isExtinct() {
    return population == 0;
  }

  /** Returns the loads that some individual carries, ascending. */
  public int[] loads() {
    return loads.clone();
  }

  /** Returns the number of individuals that carry a load. */
  public long count(int load) {
    int index = Arrays.binarySearch(loads, load);
    return index < 0 ? 0 : counts[index];
  }

  /** Returns k_min, the smallest load present. */
  public int minLoad() {
    requireAlive();
    return loads[0];
  }

  /** Returns k_max, the largest load present. */
  public int maxLoad() {
    requireAlive();
    return loads[loads.length - 1];
  }

  /** Returns the number of individuals with the smallest load. */
  public long bestCount() {
    requireAlive();
    return counts[0];
  }

  /** Returns the mean load. */
  public double meanLoad() {
    return minLoad() + meanExcess();
  }

  /** Returns the variance of the load, dividing by the population size. */
  public double loadVariance() {
    requireAlive();
    double mean = meanExcess();
    double sum = 0;
    for (int i = 0; i < loads.length; i++) {
      double deviation = (loads[i] - loads[0]) - mean;
      sum += counts[i] * (deviation * deviation);
    }
    return sum / population;
  }

  /** Returns the natural logarithm of mean fitness: negative infinity if every fitness is 0. */
  public double logMeanFitness() {
    requireAlive();
    return logMeanFitness;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Census that
        && generation == that.generation
        && Arrays.equals(loads, that.loads)
        && Arrays.equals(counts, that.counts)
        && Double.compare(logMeanFitness, that.logMeanFitness) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Long.hashCode(generation) + Arrays.hashCode(loads)) + Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return "generation %s: loads %s, counts %s, log mean fitness %s"
        .formatted(generation, Arrays.toString(loads), Arrays.toString(counts), logMeanFitness);
  }

  private double meanExcess() {
    double sum = 0;
    for (int i = 0; i < loads.length; i++) {
      sum += (double) counts[i] * (loads[i] - loads[0]);
    }
    return sum / population;
  }

  private void requireAlive() {
    if (isExtinct()) {
      throw new IllegalStateException("the population is extinct in generation " + generation);
    }
  }
}
