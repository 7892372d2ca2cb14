package ratchet.validation.internal.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;

/**
 * Two-sided tests on independent replicates. Two samples are best given equal sizes: their
 * difference is then symmetric, and skew cannot raise the false-alarm rate.
 */
public final class Samples {
  private Samples() {}

  /** Student's test of a mean against a known value, for values that are close to normal. */
  public static Evidence meanIs(double[] sample, double expected) {
    return sameMean(Moments.of(sample), new Moments(expected, 0, sample.length));
  }

  /** Welch's test of two means. */
  public static Evidence sameMean(double[] sample, double[] reference) {
    return sameMean(Moments.of(sample), Moments.of(reference));
  }

  /** Welch's test of two means, from summaries. */
  public static Evidence sameMean(Moments sample, Moments reference) {
    double effect = sample.mean() - reference.mean();
    double error = StrictMath.hypot(sample.standardError(), reference.standardError());
    if (error == 0) { // two constants: the chance that a random split separates them is tiny
      double p = effect == 0 ? 1 : Math.scalb(2.0, (int) -Math.min(2000, sample.count()));
      return new Evidence(sample.mean(), reference.mean(), p, miss -> Interval.around(effect, 0));
    }
    double share = (sample.standardError() / error) * (sample.standardError() / error);
    TDistribution student =
        TDistribution.of(
            1
                / (share * share / (sample.count() - 1)
                    + (1 - share) * (1 - share) / (reference.count() - 1)));
    return new Evidence(
        sample.mean(),
        reference.mean(),
        2 * student.survivalProbability(Math.abs(effect) / error),
        miss -> Interval.around(effect, error * student.inverseSurvivalProbability(miss / 2)));
  }

  /** Welch's test of the mean distance from the median of both samples together. */
  public static Evidence sameSpread(double[] sample, double[] reference) {
    double median = Median.withDefaults().evaluate(both(sample, reference).toArray());
    return sameMean(
        Arrays.stream(sample).map(value -> Math.abs(value - median)).toArray(),
        Arrays.stream(reference).map(value -> Math.abs(value - median)).toArray());
  }

  /**
   * The Kolmogorov-Smirnov test, which ties only make cautious. It reports the two cumulative
   * shares where they are furthest apart.
   */
  public static Evidence sameDistribution(double[] sample, double[] reference) {
    double[] values = distinct(sample, reference);
    double[] ours = cumulative(sample, values);
    double[] theirs = cumulative(reference, values);
    int widest = 0;
    for (int i = 1; i < values.length; i++) {
      widest = Math.abs(ours[i] - theirs[i]) > Math.abs(ours[widest] - theirs[widest]) ? i : widest;
    }
    double effect = ours[widest] - theirs[widest];
    double scale = (1.0 / sample.length + 1.0 / reference.length) / 2;
    return new Evidence(
        ours[widest],
        theirs[widest],
        KolmogorovSmirnovTest.withDefaults().test(sample.clone(), reference.clone()).getPValue(),
        miss -> Interval.around(effect, Math.sqrt(scale * StrictMath.log(2 / miss))));
  }

  /**
   * Compares two mean waiting times by the F test for exponential times. It holds for few
   * replicates too, and is cautious for times that vary less than exponential ones.
   */
  public static Evidence sameWaitingTime(double[] sample, double expected, int referenceRuns) {
    double mean = Moments.of(sample).mean();
    FDistribution ratio = FDistribution.of(2.0 * sample.length, 2.0 * referenceRuns);
    double below = ratio.cumulativeProbability(mean / expected);
    return new Evidence(
        mean,
        expected,
        2 * Math.min(below, ratio.survivalProbability(mean / expected)),
        miss ->
            new Interval(
                mean / ratio.inverseSurvivalProbability(miss / 2) - expected,
                mean / ratio.inverseCumulativeProbability(miss / 2) - expected));
  }

  /** Returns the values that occur in either sample, ascending. */
  public static double[] distinct(double[] sample, double[] reference) {
    return both(sample, reference).sorted().distinct().toArray();
  }

  /** Returns the share of a sample that is at most each of some ascending values. */
  public static double[] cumulative(double[] sample, double[] values) {
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    double[] shares = new double[values.length];
    int atMost = 0;
    for (int i = 0; i < values.length; i++) {
      while (atMost < sorted.length && sorted[atMost] <= values[i]) {
        atMost++;
      }
      shares[i] = (double) atMost / sorted.length;
    }
    return shares;
  }

  private static DoubleStream both(double[] sample, double[] reference) {
    return DoubleStream.concat(Arrays.stream(sample), Arrays.stream(reference));
  }
}
