package ratchet.validation.internal.statistics;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Two-sided tests on counts and sums. */
public final class Counts {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private Counts() {}

  /** The exact binomial test of a share, with the Clopper-Pearson interval. */
  public static Evidence shareIs(long successes, long trials, double chance) {
    double failures = (double) (trials - successes);
    double atLeast =
        successes == 0
            ? 1
            : BetaDistribution.of((double) successes, failures + 1).cumulativeProbability(chance);
    double atMost =
        failures == 0
            ? 1
            : BetaDistribution.of(successes + 1.0, failures).survivalProbability(chance);
    return new Evidence(
        (double) successes / trials,
        chance,
        2 * Math.min(atLeast, atMost),
        miss ->
            new Interval(
                leastShare((double) successes, failures, miss / 2) - chance,
                1 - leastShare(failures, (double) successes, miss / 2) - chance));
  }

  /** Compares two shares of one number of trials. Cautious for rare events and uneven chances. */
  public static Evidence sameShare(long successes, long referenceSuccesses, long trials) {
    double pooled = (successes + referenceSuccesses) / (2.0 * trials);
    double error = Math.sqrt(2 * pooled * (1 - pooled) / trials);
    return normal((double) successes / trials, (double) referenceSuccesses / trials, error);
  }

  /** The test of a normal value with a known standard error. */
  public static Evidence normal(double observed, double expected, double error) {
    double effect = observed - expected;
    return new Evidence(
        observed,
        expected,
        effect == 0 ? 1 : 2 * NORMAL.survivalProbability(Math.abs(effect) / error),
        miss -> Interval.around(effect, error * NORMAL.inverseSurvivalProbability(miss / 2)));
  }

  private static double leastShare(double successes, double failures, double miss) {
    return successes == 0
        ? 0
        : BetaDistribution.of(successes, failures + 1).inverseCumulativeProbability(miss);
  }
}
