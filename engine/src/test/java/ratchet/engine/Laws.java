package ratchet.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Statistical assertions. Each raises a false alarm with chance 1e-8, and the module makes fewer
 * than 10,000 of them, so all together raise one with chance below 1e-4.
 */
public final class Laws {
  private static final double FALSE_ALARM = 1e-8;
  private static final double Z =
      NormalDistribution.of(0, 1).inverseSurvivalProbability(FALSE_ALARM / 2);

  private Laws() {}

  /** Pearson's test over all outcomes. Rare ones are pooled, and impossible ones must not occur. */
  public static void assertFollows(long[] counts, IntToDoubleFunction chance) {
    long total = Arrays.stream(counts).sum();
    double statistic = 0;
    double expected = 0;
    double rest = total;
    long observed = 0;
    int cells = 0;
    for (int i = 0; i < counts.length; i++) {
      double mean = total * chance.applyAsDouble(i);
      assertThat(mean > 0 || counts[i] == 0).as("outcome %d is impossible", i).isTrue();
      expected += mean;
      observed += counts[i];
      rest -= mean;
      if (i == counts.length - 1 || (expected >= 30 && rest >= 30)) {
        statistic += (observed - expected) * (observed - expected) / expected;
        cells++;
        expected = 0;
        observed = 0;
      }
    }
    assertThat(rest / total).as("the chances add up to 1").isCloseTo(0, within(1e-6));
    assertThat(cells).as("cells").isGreaterThan(1);
    assertThat(ChiSquaredDistribution.of(cells - 1).survivalProbability(statistic))
        .as("p of chi-squared %s on %d cells", statistic, cells)
        .isGreaterThan(FALSE_ALARM);
  }

  /** An exact binomial test. */
  public static void assertShare(long successes, int trials, double chance) {
    BinomialDistribution law = BinomialDistribution.of(trials, chance);
    int count = Math.toIntExact(successes);
    assertThat(Math.min(law.cumulativeProbability(count), law.survivalProbability(count - 1)))
        .as("tail of %d in %d at chance %s", successes, trials, chance)
        .isGreaterThan(FALSE_ALARM / 2);
  }

  /** A normal test of the mean of many independent values. */
  public static void assertMean(double[] values, double expected) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
    double error = Math.sqrt(squares / (values.length - 1) / values.length);
    assertThat(mean).isCloseTo(expected, within(Z * error));
  }
}
