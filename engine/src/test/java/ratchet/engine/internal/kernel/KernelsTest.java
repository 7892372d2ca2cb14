package ratchet.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import ratchet.engine.internal.vector.DrawingLoops;

/**
 * The twins agree bit for bit, and their filters with the law. The build runs this at each vector
 * width.
 */
class KernelsTest {
  private static final Kernels SCALAR = new ScalarKernels();
  private static final Kernels VECTOR = VectorKernels.load();
  private static final List<Kernels> BOTH = List.of(SCALAR, VECTOR);

  @Property(tries = 50, seed = "14")
  void lanesStartFromTheReferenceMixer(@ForAll long seed) {
    long[] key = new SplittableRandom(seed).longs(4).toArray();
    long[] expected =
        Arrays.stream(key).flatMap(word -> new SplitMix64(word).longs(Kernels.LANES)).toArray();
    for (Kernels kernels : BOTH) {
      long[] lanes = new long[expected.length];
      kernels.seedLanes(key, lanes);
      assertThat(lanes).isEqualTo(expected);
    }
    // The vector kernels use their loop only on the widest vectors.
    long[] lanes = new long[expected.length];
    DrawingLoops.seedLanes(key, lanes);
    assertThat(lanes).isEqualTo(expected);
  }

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
    long[] expected = new SplittableRandom(seed + 1).longs(count + Kernels.WORD_SLACK).toArray();
    long[] actual = expected.clone();
    long[] scalarLanes = lanes(seed);
    long[] vectorLanes = lanes(seed);
    SCALAR.randomBits(scalarLanes, expected, count, digits, rounds, value);
    VECTOR.randomBits(vectorLanes, actual, count, digits, rounds, value);
    assertThat(actual).isEqualTo(expected);
    assertThat(vectorLanes).isEqualTo(scalarLanes);
  }

  @Property(tries = 300, seed = "3")
  void countsAreExactAndListsAgree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] weights =
        random
            .ints(count + Kernels.SLACK, 0, (1 << 30) + 1)
            .map(w -> w >> random.nextInt(12))
            .toArray();
    int[] bits = random.ints(count + Kernels.SLACK).toArray();
    float scale = (float) Math.scalb(Math.exp(random.nextDouble(-4, 8)), -30);
    int[] actual = new int[bits.length];
    for (Kernels kernels : BOTH) {
      kernels.offspringCounts(weights, count, scale, bits, actual);
      for (int i = 0; i < count; i++) {
        assertThat(actual[i]).isBetween(-1, Kernels.MANY - 1);
        assertInverts(actual[i], (double) scale * weights[i], bits[i]);
      }
    }

    int from = random.nextInt(count);
    int stop = IntStream.range(from, count).filter(i -> actual[i] < 0).findFirst().orElse(count);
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

  @Test
  void theQuickExponentialKeepsToItsBound() {
    for (int i = 0; i <= 12_000; i++) {
      double mean = i / 1000.0;
      assertThat(Math.abs(PoissonFilter.chanceOfNone(mean) * Math.exp(mean) - 1)).isLessThan(1e-8);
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
    float unit = (float) (scale * 0x1p-30);
    for (Kernels kernels : BOTH) {
      kernels.offspringCounts(weights, count, unit, bits, counts);
      for (int i = 0; i < count; i++) {
        assertInverts(counts[i], mean, bits[i]);
      }
    }
    countByKey(weights[0], count, unit, bits, counts);
    for (int i = 0; i < count; i++) {
      assertInverts(counts[i], mean, bits[i]);
      assertInverts(PoissonFilter.count(weights[i] * unit, bits[i]), mean, bits[i]);
    }
  }

  @Test
  void theFiltersDecideNearlyAllUsualCounts() {
    int count = 20_000;
    int[] weights = new int[count + Kernels.SLACK];
    Arrays.fill(weights, 1 << 30);
    int[] counts = new int[weights.length];
    int[] bits =
        IntStream.range(0, weights.length).map(i -> (int) (((long) i << 32) / count)).toArray();
    for (Kernels kernels : BOTH) {
      kernels.offspringCounts(weights, count, 0x1p-30f, bits, counts);
      assertThat(Arrays.stream(counts, 0, count).filter(n -> n < 0).count())
          .isLessThan(count / 500);
    }
  }

  @Test
  void theTableAloneDecidesMostCountsOfAClassAndRightly() {
    int count = 20_000;
    int[] counts = new int[count];
    int[] bits = IntStream.range(0, count).map(i -> (int) (((long) i << 32) / count)).toArray();
    for (double mean : new double[] {0, 0.003, 0.5, 1, 1.7}) {
      countByKey((int) (mean * 0x1p29), count, 0x1p-29f, bits, counts);
      assertThat(Arrays.stream(counts).filter(n -> n < 0).count()).isLessThan(count / 70);
      for (int i = 0; i < count; i++) {
        assertInverts(counts[i], Math.max(mean, 1e-12), bits[i]);
      }
    }
  }

  /** Counts parents of one class, whose key is negative as a byte. */
  private static void countByKey(int weight, int count, float unit, int[] bits, int[] counts) {
    byte[] keys = new byte[count];
    Arrays.fill(keys, (byte) 200);
    int[] rowStarts = new int[256];
    rowStarts[200] = PoissonTable.rowStart(weight, unit);
    PoissonTable.counts(keys, count, rowStarts, bits, counts);
  }

  @Property(tries = 400, seed = "8")
  void gatheringCopiesTheListedGenomesAndNothingElse(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 70) int width,
      @ForAll @IntRange(max = 40) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] from = random.longs(9L * width + Kernels.WORD_SLACK).toArray();
    short[] parents = new short[count];
    long[] expected = new long[(count + 2) * width];
    for (int i = 0; i < count; i++) {
      parents[i] = (short) random.nextInt(9);
      System.arraycopy(from, parents[i] * width, expected, (i + 1) * width, width);
    }
    for (Kernels kernels : BOTH) {
      long[] actual = new long[expected.length];
      kernels.gather(from, width, parents, count, actual, width);
      assertThat(actual).isEqualTo(expected);
    }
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

  @Property(tries = 100, seed = "13")
  void bytesAreUnsignedForTheirExtremes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 140) int count) {
    int[] loads = new SplittableRandom(seed).ints(count + Kernels.BYTE_SLACK, 0, 256).toArray();
    long low = Arrays.stream(loads, 0, count).min().orElseThrow();
    int high = Arrays.stream(loads, 0, count).max().orElseThrow();
    for (Kernels kernels : BOTH) {
      assertThat(kernels.extremes(lowBytes(loads), count)).isEqualTo((low << 32) | high);
    }
  }

  /** A full block of nearly one load fills a lane's counter. */
  @Property(tries = 400, seed = "11")
  void talliesCountEachLoadAndIgnoreWhatLiesPastTheEnd(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextBoolean() ? 4096 - random.nextInt(32) : random.nextInt(1, 300);
    int low = random.nextInt(100_000_000);
    int range = random.nextInt(1, new int[] {12, 70, 257}[random.nextInt(3)]);
    int spread = random.nextBoolean() ? 1 : range;
    int[] loads = random.ints(count + Kernels.BYTE_SLACK).toArray();
    int[] expected = new int[range];
    for (int i = 0; i < count; i++) {
      loads[i] = low + range - 1 - random.nextInt(spread);
      expected[loads[i] - low]++;
    }
    for (Kernels kernels : BOTH) {
      int[] out = random.ints((long) Kernels.WAYS * range).toArray();
      byte[] keys = lowBytes(loads);
      kernels.tally(keys, count, low, range, out);
      assertThat(Arrays.copyOf(out, range)).isEqualTo(expected);
      assertThat(Arrays.copyOf(keys, count)).isEqualTo(Arrays.copyOf(lowBytes(loads), count));
    }
  }

  @Property(tries = 200, seed = "12")
  void aTryIsAcceptedIfItsPickIsFairAndItsCoinBelowTheWeight(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 100) int count,
      @ForAll @IntRange(min = 1, max = 4096) int parents) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] bits = random.ints(count + Kernels.SLACK).toArray();
    int[] weights = random.ints(bits.length, 0, (1 << 30) + 1).toArray();
    int close = random.nextInt(count);
    weights[close] = Math.max(0, (bits[close] & 0xffff) + random.nextInt(-1, 2)) << 14;
    int[] expected = new int[count];
    for (int i = 0; i < count; i++) {
      int product = (bits[i] >>> 16) * parents;
      int lead = weights[i] / (1 << 14) - (bits[i] & 0xffff);
      boolean fair = product % 65_536 >= 65_536 % parents;
      expected[i] =
          product / 65_536 + (lead == 0 ? Verdict.TIE : lead > 0 && fair ? Verdict.ACCEPTED : 0);
    }
    boolean tied = Arrays.stream(expected).anyMatch(verdict -> (verdict & Verdict.TIE) != 0);
    for (Kernels kernels : BOTH) {
      int[] actual = weights.clone();
      boolean reported = kernels.judge(bits, actual, count, parents);
      assertThat(Arrays.copyOf(actual, count)).isEqualTo(expected);
      assertThat(reported || !tied).isTrue();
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

  @Property(tries = 60, seed = "9")
  void swapsAgree(@ForAll long seed, @ForAll boolean wide, @ForAll @IntRange(max = 40) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    int width = wide ? 4 : 2;
    long[] words = random.longs((count + 3L) * width).toArray();
    int[] partners = IntStream.range(0, count).map(i -> random.nextInt(i + 4)).toArray();
    long[] expected = words.clone();
    for (int at = 0; at < count * width; at++) {
      int other = partners[at / width] * width + at % width;
      long word = expected[other];
      expected[other] = expected[3 * width + at];
      expected[3 * width + at] = word;
    }
    for (Kernels kernels : BOTH) {
      long[] actual = words.clone();
      kernels.swap(actual, width, 3, partners, count);
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Property(tries = 40, seed = "10")
  void blendsTouchOnlyTheirWords(@ForAll long seed, @ForAll @IntRange(max = 30) int count) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] words = random.longs(count + 12L).toArray();
    long[] partner = random.longs(count + 2L).toArray();
    long[] mask = random.longs(count + 3L).toArray();
    long[] expected = words.clone();
    for (int i = 0; i < count; i++) {
      expected[1 + i] = (words[1 + i] & ~mask[3 + i]) | (partner[2 + i] & mask[3 + i]);
    }
    for (Kernels kernels : BOTH) {
      long[] actual = words.clone();
      kernels.blend(actual, 1, partner, 2, mask, 3, count);
      assertThat(actual).isEqualTo(expected);
    }
  }

  /** A count that is not left open must hold for every uniform that begins with the bits. */
  private static void assertInverts(int count, double mean, int bits) {
    if (count >= 0) {
      PoissonDistribution law = PoissonDistribution.of(Math.max(mean, 1e-300));
      double uniform = Integer.toUnsignedLong(bits) * 0x1p-32;
      assertThat(uniform).isGreaterThanOrEqualTo(law.cumulativeProbability(count - 1));
      assertThat(uniform + 0x1p-32).isLessThan(law.cumulativeProbability(count));
    }
  }

  private static byte[] lowBytes(int[] values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  private static long[] lanes(long seed) {
    return new SplittableRandom(seed).longs(4 * Kernels.LANES).toArray();
  }
}
