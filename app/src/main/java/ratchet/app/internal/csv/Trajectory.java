package ratchet.app.internal.csv;

import ratchet.engine.Census;

/** The columns of a trajectory. No text here ends with a line break. */
public final class Trajectory {
  /** The names of the columns that {@link #statistics} fills. */
  public static final String STATISTICS = "k_min,k_mean,k_var,k_max,n_best,log_mean_fitness";

  /** The names of the columns that {@link #row} fills. */
  public static final String HEADER = "replicate,generation,population," + STATISTICS;

  private Trajectory() {}

  /** Returns one generation of a replicate. */
  public static String row(long replicate, Census census) {
    StringBuilder row = new StringBuilder(96).append(replicate).append(',');
    row.append(census.generation()).append(',').append(census.population()).append(',');
    return appendStatistics(row, census).toString();
  }

  /** Returns the statistics of a census, which are empty fields after extinction. */
  public static String statistics(Census census) {
    return appendStatistics(new StringBuilder(80), census).toString();
  }

  private static StringBuilder appendStatistics(StringBuilder row, Census census) {
    if (census.isExtinct()) {
      return row.append(",,,,,");
    }
    row.append(census.minLoad()).append(',');
    row.append(Numbers.format(census.meanLoad())).append(',');
    row.append(Numbers.format(census.loadVariance())).append(',');
    row.append(census.maxLoad()).append(',').append(census.bestCount()).append(',');
    return row.append(Numbers.format(census.logMeanFitness()));
  }
}
