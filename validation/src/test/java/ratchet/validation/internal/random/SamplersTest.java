package ratchet.validation.internal.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ratchet.validation.internal.statistics.Dispersion;

/** Fewer than 50 chi-square tests at 1e-6 each: a false alarm has a chance below 5e-5. */
class SamplersTest {
  private static final double LEVEL = 1e-6;
  private static final int DRAWS = 300_000;

  private final UniformRandomProvider random = Streams.of(1, 1, 1);

  /** Draws outside the cells count in the outermost ones. */
  private static void fits(LongSupplier cell, int cells, IntToDoubleFunction cumulative) {
    long[] counts = new long[cells];
    for (int i = 0; i < DRAWS; i++) {
      counts[(int) Math.max(0, Math.min(cells - 1, cell.getAsLong()))]++;
    }
    IntToDoubleFunction upTo = c -> c < 0 ? 0 : c == cells - 1 ? 1 : cumulative.applyAsDouble(c);
    Dispersion dispersion = Dispersion.twoSided();
    dispersion.add(
        counts,
        IntStream.range(0, cells)
            .mapToDouble(c -> upTo.applyAsDouble(c) - upTo.applyAsDouble(c - 1))
            .toArray());
    assertThat(dispersion.isInformative()).isTrue();
    assertThat(dispersion.evidence().pValue()).isGreaterThan(LEVEL);
  }

  private static void fits(LongSupplier draw, DiscreteDistribution law) {
    int first = law.inverseCumulativeProbability(1e-7);
    int cells = law.inverseSurvivalProbability(1e-7) - first + 1;
    fits(() -> draw.getAsLong() - first, cells, c -> law.cumulativeProbability(first + c));
  }

  /** Above 1e13 the skew is below 1e-6, far less than these draws can show. */
  private static void fitsNormal(LongSupplier draw, long mean, double variance) {
    double cell = Math.sqrt(variance) / 10;
    NormalDistribution normal = NormalDistribution.of(0, 10);
    fits(
        () -> (long) Math.floor((draw.getAsLong() - mean) / cell) + 50,
        100,
        c -> normal.cumulativeProbability(c - 49));
    fits(() -> draw.getAsLong() % 64, 64, c -> (c + 1) / 64.0);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "19, 0.5",
    "20, 0.5",
    "100, 0.099",
    "100, 0.101",
    "1024, 0.003",
    "1025, 0.003",
    "1000, 0.97",
    "5000, 0.4",
    "2000000000, 1e-9",
    "2000000000, 1e-5"
  })
  void binomial(int trials, double p) {
    fits(() -> Binomial.draw(random, trials, p, 1 - p), BinomialDistribution.of(trials, p));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 9, 11, 3000})
  void rareOutcomesOf1e15TrialsArePoisson(double mean) {
    long trials = 1_000_000_000_000_000L;
    fits(() -> Binomial.draw(random, trials, mean, 1e15 - mean), PoissonDistribution.of(mean));
    fits(
        () -> trials - Binomial.draw(random, trials, 1e15 - mean, mean),
        PoissonDistribution.of(mean));
  }

  @Test
  void hugeMeansAreRightInTheirFirstAndLastDigits() {
    long trials = 1_000_000_000_000_000L;
    fitsNormal(() -> Binomial.draw(random, trials, 3, 7), trials / 10 * 3, 2.1e14);
    fitsNormal(() -> Poisson.drawAtMost(random, 9e14, trials), trials / 10 * 9, 9e14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 3, 15.9, 16, 16.9, 25, 700, 1e5})
  void poisson(double mean) {
    fits(() -> Poisson.drawAtMost(random, mean, 1_000_000), PoissonDistribution.of(mean));
  }

  @Test
  void poissonStopsAtItsCap() {
    PoissonDistribution law = PoissonDistribution.of(50);
    fits(
        () -> Poisson.drawAtMost(random, 50, 48),
        50,
        c -> c < 48 ? law.cumulativeProbability(c) : 1);
    assertThat(Poisson.drawAtMost(random, Double.POSITIVE_INFINITY, 7)).isEqualTo(7);
    assertThat(Poisson.drawAtMost(random, 0, 7)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"20, 0.5", "200, 0.2", "100000, 0.001", "2000000000, 0.3"})
  void relativeChancesMatchTheLibraryFarIntoTheTails(int trials, double p) {
    BinomialDistribution law = BinomialDistribution.of(trials, p);
    PoissonDistribution poisson = PoissonDistribution.of(trials * p);
    int mode = (int) ((trials + 1.0) * p);
    for (double z = -12; z <= 12; z += 0.25) {
      int k = (int) Math.max(0, Math.min(trials, mode + z * Math.sqrt(law.getVariance())));
      assertThat(Math.log(Binomial.relativeChance(trials, p, mode, k - mode)))
          .isCloseTo(law.logProbability(k) - law.logProbability(mode), within(1e-9));
      assertThat(Poisson.logRelativeChance(trials * p, mode, k - mode))
          .isCloseTo(poisson.logProbability(k) - poisson.logProbability(mode), within(1e-9));
    }
  }

  @Test
  void theHatCoversTheBinomialAndTheSqueezeStaysUnderIt() {
    for (double mean : new double[] {10, 10.5, 11.3, 13, 17.7, 30, 100, 1e4, 1e9, 4e14}) {
      for (double p : new double[] {0.5, 0.4, 0.2, 0.01, 1e-9}) {
        long trials = (long) Math.min(1e15, Math.ceil(mean / p));
        Binomial.Hat hat = Binomial.Hat.over(trials, p);
        double mostAccepted = 0;
        double leastMargin = 1;
        for (double u = -0.4999; u < 0.5; u += 0.0002) {
          long step = (long) hat.step(u);
          boolean possible = step >= -hat.mode() && step <= trials - hat.mode();
          double accepted =
              possible ? Binomial.relativeChance(trials, p, hat.mode(), step) / hat.height(u) : 0;
          mostAccepted = Math.max(mostAccepted, accepted);
          leastMargin = Math.min(leastMargin, accepted - hat.squeeze(u));
        }
        assertThat(mostAccepted).as("n=%s p=%s", trials, p).isBetween(0.9, 1.0);
        assertThat(leastMargin).as("n=%s p=%s", trials, p).isNotNegative();
      }
    }
  }
}
