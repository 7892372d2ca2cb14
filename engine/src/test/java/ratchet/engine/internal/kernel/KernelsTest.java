package ratchet.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** The twins agree bit for bit. The build runs this at each vector width. */
class KernelsTest {
  private static final Kernels SCALAR = new ScalarKernels();
  private static final Kernels VECTOR = VectorKernels.load();
  private static final List<Kernels> BOTH = List.of(SCALAR, VECTOR);

  @Property(tries = 50, seed = "1")
  void eachLaneIsTheReferenceGenerator(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int count) {
    for (Kernels kernels : BOTH) {
      long[] lanes = lanes(seed);
      XoShiRo256PlusPlus[] references = new XoShiRo256PlusPlus[Kernels.LANES];
      Arrays.setAll(
          references,
          l -> new XoShiRo256PlusPlus(lanes[l], lanes[8 + l], lanes[16 + l], lanes[24 + l]));
      int[] out = new int[count + Kernels.SLACK];
      for (int call = 0; call < 2; call++) {
        kernels.randomInts(lanes, out, count);
        for (int word = 0; word < (count + 15) / 16 * 8; word++) {
          long actual = ((long) out[2 * word + 1] << 32) | Integer.toUnsignedLong(out[2 * word]);
          assertThat(actual).isEqualTo(references[word % 8].nextLong());
        }
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void masksAgree(
      @ForAll long seed,
      @ForAll @IntRange(max = 70) int count,
      @ForAll @IntRange(min = 1, max = 53) int rounds,
      @ForAll boolean value) {
    long digits = new SplittableRandom(seed).nextLong(1L << rounds);
    long[] expected = new SplittableRandom(seed + 1).longs(count + Kernels.SLACK).toArray();
    long[] actual = expected.clone();
    long[] scalarLanes = lanes(seed);
    long[] vectorLanes = lanes(seed);
    SCALAR.randomBits(scalarLanes, expected, count, digits, rounds, value);
    VECTOR.randomBits(vectorLanes, actual, count, digits, rounds, value);
    assertThat(actual).isEqualTo(expected);
    assertThat(vectorLanes).isEqualTo(scalarLanes);
  }

  @Property(tries = 300, seed = "3")
  void countsAndListsAgree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] weights =
        random
            .ints(count + Kernels.SLACK, 0, (1 << 30) + 1)
            .map(w -> w >> random.nextInt(12))
            .toArray();
    int[] bits = random.ints(count + Kernels.SLACK).toArray();
    float scale = (float) Math.scalb(Math.exp(random.nextDouble(-4, 8)), -30);
    int rounds = random.nextInt(1, PoissonFilter.MAX_ROUNDS + 1);
    int[] expected = new int[bits.length];
    int[] actual = new int[bits.length];
    SCALAR.offspringCounts(weights, count, scale, rounds, bits, expected);
    VECTOR.offspringCounts(weights, count, scale, rounds, bits, actual);
    assertThat(Arrays.copyOf(actual, count)).isEqualTo(Arrays.copyOf(expected, count));

    int from = random.nextInt(count);
    int stop =
        IntStream.range(from, count)
            .filter(i -> actual[i] < 0 || actual[i] >= Kernels.MANY)
            .findFirst()
            .orElse(count);
    int[] list =
        IntStream.range(from, stop)
            .flatMap(i -> IntStream.generate(() -> i).limit(actual[i]))
            .toArray();
    for (Kernels kernels : BOTH) {
      short[] parents = new short[3 + list.length + Kernels.SLACK];
      assertThat(kernels.listParents(actual, from, count, parents, 3))
          .isEqualTo(((long) stop << 32) | (3 + list.length));
      assertThat(IntStream.range(0, list.length).map(i -> parents[3 + i]).toArray())
          .isEqualTo(list);
    }
  }

  /** Aims the uniform at and around a step of the true law, where the filter could go wrong. */
  @Property(tries = 1500, seed = "4")
  void theFilterNeverMiscounts(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double mean = Math.exp(random.nextDouble(-6, 2.7));
    double scale = random.nextBoolean() ? 5300 : mean * random.nextDouble(1, 3);
    PoissonDistribution law = PoissonDistribution.of(mean);
    int k = law.inverseCumulativeProbability(random.nextDouble());
    int count = 256;
    int[] weights = new int[count + Kernels.SLACK];
    int[] bits = new int[weights.length];
    int[] counts = new int[weights.length];
    Arrays.fill(weights, (int) (mean / scale * 0x1p30));
    double step = law.cumulativeProbability(k);
    Arrays.setAll(
        bits, i -> (int) (long) (Math.min(step + (i - 128) * 4e-7, 1 - 0x1p-32) * 0x1p32));
    for (Kernels kernels : BOTH) {
      kernels.offspringCounts(weights, count, (float) (scale * 0x1p-30), 24, bits, counts);
      for (int i = 0; i < count; i++) {
        double uniform = Integer.toUnsignedLong(bits[i]) * 0x1p-32;
        if (counts[i] >= 0) {
          assertThat(uniform).isGreaterThanOrEqualTo(law.cumulativeProbability(counts[i] - 1));
          assertThat(uniform + 0x1p-32).isLessThan(law.cumulativeProbability(counts[i]));
        }
      }
    }
  }

  @Test
  void theFilterDecidesNearlyAllUsualCounts() {
    int count = 20_000;
    int[] weights = new int[count + Kernels.SLACK];
    Arrays.fill(weights, 1 << 30);
    int[] counts = new int[weights.length];
    int[] bits =
        IntStream.range(0, weights.length).map(i -> (int) (((long) i << 32) / count)).toArray();
    VECTOR.offspringCounts(weights, count, 0x1p-30f, PoissonFilter.rounds(1), bits, counts);
    assertThat(Arrays.stream(counts, 0, count).filter(n -> n < 0).count()).isLessThan(count / 500);
  }

  @Property(tries = 100, seed = "5")
  void extremesIgnoreWhatLiesPastTheEnd(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int count) {
    int[] loads = new SplittableRandom(seed).ints(count + Kernels.SLACK, 0, 100_000_001).toArray();
    long low = Arrays.stream(loads, 0, count).min().orElseThrow();
    int high = Arrays.stream(loads, 0, count).max().orElseThrow();
    for (Kernels kernels : BOTH) {
      assertThat(kernels.extremes(loads.clone(), count)).isEqualTo((low << 32) | high);
    }
  }

  @Property(tries = 200, seed = "6")
  void hitsAgree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4096) int individuals,
      @ForAll @IntRange(min = 1, max = HitGrid.MAX_SIDE) int loci) {
    HitGrid grid = new HitGrid(individuals, 2 * HitGrid.MAX_SIDE, HitGrid.MAX_SIDE, loci);
    int[] expected = new SplittableRandom(seed).ints(99 + Kernels.SLACK).toArray();
    int[] actual = expected.clone();
    SCALAR.hitPositions(expected, 99, grid);
    VECTOR.hitPositions(actual, 99, grid);
    assertThat(Arrays.copyOf(actual, 99)).isEqualTo(Arrays.copyOf(expected, 99));
  }

  @Property(tries = 20, seed = "7")
  void everyRowAndColumnIsHitEquallyOften(
      @ForAll @IntRange(min = 1, max = HitGrid.MAX_SIDE) int side) {
    for (boolean rows : new boolean[] {true, false}) {
      HitGrid grid = rows ? new HitGrid(side, 1, 0, 1) : new HitGrid(1, side, 0, side);
      int[] positions =
          IntStream.range(0, 65_536 + Kernels.SLACK).map(i -> rows ? i << 16 : i).toArray();
      SCALAR.hitPositions(positions, 65_536, grid);
      int[] hits = new int[side + 1];
      Arrays.stream(positions, 0, 65_536).forEach(position -> hits[position]++);
      assertThat(Arrays.stream(hits, 0, side).distinct().toArray()).containsExactly(65_536 / side);
      assertThat(1 - hits[grid.miss()] / 65_536.0).isEqualTo(grid.landing());
    }
  }

  private static long[] lanes(long seed) {
    return new SplittableRandom(seed).longs(4 * Kernels.LANES).toArray();
  }
}
