package ratchet.engine.internal.clones.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static ratchet.engine.Laws.assertFollows;
import static ratchet.engine.Laws.assertMean;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ratchet.engine.internal.clones.genotype.SumLayout;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.fitness.Fitness;
import ratchet.engine.internal.kernel.ScalarKernels;
import ratchet.engine.internal.random.ExponentialZiggurat;
import ratchet.engine.internal.random.Exponentials;
import ratchet.engine.internal.random.PoissonTables;
import ratchet.engine.internal.random.Purpose;
import ratchet.engine.internal.random.RandomStream;

/** The clone engine's own samplers. False alarms: see {@code Laws}. */
class CloneSamplersTest {
  private final RandomStream random = new RandomStream(new ScalarKernels(), 1, 1);

  CloneSamplersTest() {
    random.seek(0, Purpose.PLAN, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 100, 1000, 4097, 6143, 6144, PoissonTables.LIMIT - 1})
  void theTablesGivePoissonNumbers(int steps) {
    long[] counts = new long[300];
    int[] bits = random.ints(1_000_000).toArray();
    long[] draws = tryDraws(steps, bits);
    for (int i = 0; i < bits.length; i++) {
      counts[draws[i] < 0 ? PoissonTables.settle(steps, bits[i], random) : (int) draws[i]]++;
    }
    assertFollows(counts, PoissonDistribution.of(steps / 64.0)::probability);
  }

  @ParameterizedTest
  @ValueSource(ints = {PoissonTables.LIMIT, PoissonTables.LIMIT + 64, Integer.MAX_VALUE})
  void aMeanWithoutATableIsLeftOpen(int steps) {
    assertThat(Arrays.stream(tryDraws(steps, random.ints(10_000).toArray())).max().orElseThrow())
        .isNegative();
  }

  private static long[] tryDraws(int steps, int[] bits) {
    int[] means = new int[bits.length];
    Arrays.fill(means, steps);
    long[] draws = new long[bits.length];
    PoissonTables.tryDraws(means, bits, new int[2][bits.length], draws, bits.length);
    return draws;
  }

  @Test
  void drawingExponentialsAheadLeavesTheStreamAsItWouldBe() {
    RandomStream twin = new RandomStream(new ScalarKernels(), 1, 1);
    twin.seek(0, Purpose.PLAN, 0);
    Exponentials exponentials = new Exponentials(twin);
    exponentials.begin(1000);
    for (int draws = 0; draws < 700; draws += 7) {
      for (int i = 0; i < draws; i++) {
        assertThat(exponentials.draw()).isEqualTo(ExponentialZiggurat.draw(random));
      }
      if (draws % 2 == 0) {
        assertThat(exponentials.peek()).isNotNegative();
      }
      assertThat(exponentials.release().nextLong()).isEqualTo(random.nextLong());
    }
  }

  @Test
  void theZigguratGivesExponentialNumbers() {
    long[] counts = new long[2000];
    for (int i = 0; i < 5_000_000; i++) {
      counts[(int) (50 * ExponentialZiggurat.draw(random))]++;
    }
    assertFollows(counts, bin -> Math.exp(-bin / 50.0) - Math.exp(-(bin + 1) / 50.0));
  }

  /** Leaving out the part of a mean below 1/64 would take a tenth from the small clones here. */
  @Test
  void aBlockOfUnequalClonesHasMultinomialOffspring() {
    int clones = 300;
    long offspring = 2000;
    double[] weights = new double[clones];
    Arrays.setAll(weights, row -> row < 5 ? 150 + row : row % 3 == 0 ? 0.07 : 0.03 * row);
    double total = Arrays.stream(weights).sum();
    CloneSelection selection = new CloneSelection(random);
    long[] sums = new long[clones];
    double[] scatter = new double[4000];
    for (int round = 0; round < scatter.length; round++) {
      CloneBlock block = new CloneBlock(SumLayout.LOAD_ONLY);
      for (double weight : weights) {
        block.add(1, weight, 0, 0);
      }
      block.tally();
      selection.reproduce(block, offspring);
      assertThat(Arrays.stream(block.counts).sum()).isEqualTo(offspring);
      for (int row = 0; row < clones; row++) {
        double mean = offspring * weights[row] / total;
        sums[row] += block.counts[row];
        scatter[round] += (block.counts[row] - mean) * (block.counts[row] - mean) / mean;
      }
    }
    assertFollows(sums, row -> weights[row] / total);
    assertMean(scatter, clones - 1);
  }

  @Test
  void theSeriesGivesTheLogarithmToTheLastDigits() {
    for (double s : new double[] {-3, -0.25, -0.1, -1e-300, 0, 1e-9, 0.01, 0.2, 0.25, 0.9}) {
      double exact = Math.log1p(-s);
      assertThat(Fitness.quickLogFactor(s)).isCloseTo(exact, within(3 * Math.ulp(exact)));
    }
  }
}
