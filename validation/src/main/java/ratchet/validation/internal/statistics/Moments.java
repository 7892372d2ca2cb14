package ratchet.validation.internal.statistics;

import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;

/** The mean of independent values, and its standard error. */
public record Moments(double mean, double standardError, long count) {
  /** Summarises at least two values. */
  public static Moments of(double[] values) {
    double variance = Variance.of(values).getAsDouble();
    return new Moments(
        Mean.of(values).getAsDouble(), Math.sqrt(variance / values.length), values.length);
  }
}
