package ratchet.engine.internal.vector;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static ratchet.engine.internal.kernel.Kernels.LANES;
import static ratchet.engine.internal.kernel.Kernels.MANY;
import static ratchet.engine.internal.kernel.Kernels.STRIDE;
import static ratchet.engine.internal.kernel.PoissonFilter.MARGIN;
import static ratchet.engine.internal.kernel.PoissonFilter.MAX_MEAN;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import ratchet.engine.internal.kernel.HitGrid;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.kernel.Verdict;

/**
 * The loops of the vector kernels, on the JDK's Vector API. Loaded by name, so that the rest runs
 * without the module.
 *
 * <p>Four rules keep JDK 17 from boxing vectors on the heap, which is ten times slower:
 *
 * <ul>
 *   <li>There is one species for each lane type but longs, which have two. That spoils the type
 *       profile of loading them, so a loaded vector of longs is cast as in the last rule.
 *   <li>Methods are short, as the compiler loses track of types past its inlining budget.
 *   <li>No vector passes to or from a helper method, so the generator's step is written out twice.
 *   <li>A vector carried around a loop is cast to its exact class before a method is called on it.
 *       The cast is free, and without it the compiler depends on a type profile that a busy
 *       start-up may not have collected.
 * </ul>
 */
public final class VectorLoops {
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Math.min(LANES * Long.SIZE, LongVector.SPECIES_PREFERRED.vectorBitSize()));
  private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  private static final VectorSpecies<Long> PAIRS = LongVector.SPECIES_128;

  private static final Class<? extends LongVector> LONG = LongVector.zero(LONGS).getClass();
  private static final Class<? extends IntVector> INT = IntVector.zero(INTS).getClass();
  private static final Class<? extends ShortVector> SHORT = ShortVector.zero(SHORTS).getClass();
  private static final Class<? extends LongVector> PAIR = LongVector.zero(PAIRS).getClass();
  private static final Class<? extends FloatVector> FLOAT =
      IntVector.zero(INTS).reinterpretAsFloats().getClass();

  /** Probabilities are in units of 2^-31, which keeps clear of slow subnormal numbers. */
  private static final float CERTAIN = 0x1p31f;

  /** Added to every mean, for the same reason. */
  private static final float LEAST_MEAN = 1e-6f;

  private static final float MINUS_LOG2_E = -1.442695f;

  /** Adding this rounds a small float to a whole number, which lands in the sum's low bits. */
  private static final float ROUNDER = 0x1.8p23f;

  /** The coefficient of x in the series of 2^x; C2 to C5 follow. */
  private static final float C1 = 0.6931472f * CERTAIN;

  private static final float C2 = 0.2402265f * CERTAIN;
  private static final float C3 = 0.05550411f * CERTAIN;
  private static final float C4 = 0.009618129f * CERTAIN;
  private static final float C5 = 0.0013333558f * CERTAIN;

  private static final float[] INVERSE_FACTORIALS = {
    1, 1, 1f / 2, 1f / 6, 1f / 24, 1f / 120, 1f / 720, 1f / 5040
  };

  /** As ints, the negative floats within two margins of zero are exactly those below this. */
  private static final int CLOSE_BITS = Float.floatToRawIntBits(-2 * MARGIN * CERTAIN);

  /** Positive floats are ordered as their bits are. */
  private static final int MAX_MEAN_BITS = Float.floatToRawIntBits(MAX_MEAN);

  private VectorLoops() {}

  /** See {@link Kernels#randomInts}. */
  public static void randomInts(long[] lanes, int[] out, int count) {
    for (int lane = 0; lane < LANES; lane += LONGS.length()) {
      LongVector s0 = LongVector.fromArray(LONGS, lanes, lane);
      LongVector s1 = LongVector.fromArray(LONGS, lanes, LANES + lane);
      LongVector s2 = LongVector.fromArray(LONGS, lanes, 2 * LANES + lane);
      LongVector s3 = LongVector.fromArray(LONGS, lanes, 3 * LANES + lane);
      for (int at = 0; at < count; at += STRIDE) {
        LongVector sum = LONG.cast(s0).add(s3);
        LongVector word = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
        word.reinterpretAsInts().intoArray(out, at + 2 * lane);
        LongVector t2 = LONG.cast(s2).lanewise(XOR, s0);
        LongVector t3 = LONG.cast(s3).lanewise(XOR, s1);
        s2 = t2.lanewise(XOR, LONG.cast(s1).lanewise(LSHL, 17));
        s1 = t2.lanewise(XOR, s1);
        s0 = t3.lanewise(XOR, s0);
        s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
      }
      LONG.cast(s0).intoArray(lanes, lane);
      LONG.cast(s1).intoArray(lanes, LANES + lane);
      LONG.cast(s2).intoArray(lanes, 2 * LANES + lane);
      LONG.cast(s3).intoArray(lanes, 3 * LANES + lane);
    }
  }

  /** See {@link Kernels#randomBits}. */
  public static void randomBits(
      long[] lanes, long[] words, int count, long digits, int rounds, boolean value) {
    for (int at = 0; at < count; at += LANES) {
      for (int lane = 0; lane < LANES; lane += LONGS.length()) {
        writeMask(lanes, lane, words, at + lane, digits, rounds, value ? -1L : 0L);
      }
    }
  }

  private static void writeMask(
      long[] lanes, int lane, long[] words, int at, long digits, int rounds, long target) {
    LongVector s0 = LongVector.fromArray(LONGS, lanes, lane);
    LongVector s1 = LongVector.fromArray(LONGS, lanes, LANES + lane);
    LongVector s2 = LongVector.fromArray(LONGS, lanes, 2 * LANES + lane);
    LongVector s3 = LongVector.fromArray(LONGS, lanes, 3 * LANES + lane);
    LongVector mask = LongVector.zero(LONGS);
    for (int round = 0; round < rounds; round++) {
      LongVector sum = LONG.cast(s0).add(s3);
      LongVector bits = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
      mask = bits.and(mask).or(bits.or(mask).and(-((digits >>> round) & 1)));
      LongVector t2 = LONG.cast(s2).lanewise(XOR, s0);
      LongVector t3 = LONG.cast(s3).lanewise(XOR, s1);
      s2 = t2.lanewise(XOR, LONG.cast(s1).lanewise(LSHL, 17));
      s1 = t2.lanewise(XOR, s1);
      s0 = t3.lanewise(XOR, s0);
      s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
    }
    LONG.cast(s0).intoArray(lanes, lane);
    LONG.cast(s1).intoArray(lanes, LANES + lane);
    LONG.cast(s2).intoArray(lanes, 2 * LANES + lane);
    LONG.cast(s3).intoArray(lanes, 3 * LANES + lane);
    LongVector old = LONG.cast(LongVector.fromArray(LONGS, words, at));
    LONG.cast(old.lanewise(XOR, target).and(mask).lanewise(XOR, old)).intoArray(words, at);
  }

  /**
   * The first half of {@link Kernels#offspringCounts}: writes the bits of exp(-mean), or 0 for a
   * large mean, which leaves its count open.
   */
  public static void chancesOfNone(int[] weights, int count, float scale, int[] out) {
    for (int i = 0; i < count; i += INTS.length()) {
      FloatVector mean =
          FLOAT.cast(IntVector.fromArray(INTS, weights, i).convert(I2F, 0)).mul(scale);
      IntVector small = mean.reinterpretAsInts().sub(MAX_MEAN_BITS).lanewise(ASHR, 31);
      FloatVector power = mean.mul(MINUS_LOG2_E);
      FloatVector shifted = power.add(ROUNDER);
      FloatVector x = power.sub(shifted.sub(ROUNDER));
      FloatVector square = x.mul(x);
      FloatVector high = x.mul(C3).add(C2).add(square.mul(x.mul(C5).add(C4)));
      IntVector series = x.mul(C1).add(CERTAIN).add(square.mul(high)).reinterpretAsInts();
      INT.cast(series.add(shifted.reinterpretAsInts().lanewise(LSHL, 23)).and(small))
          .intoArray(out, i);
    }
  }

  /**
   * Replaces what {@link #chancesOfNone} wrote with counts. The gaps from each cumulative
   * probability to a lowered uniform carry their count in their low bits. As ints, the least of
   * them is then the first negative one.
   */
  public static void invert(int[] weights, int count, float scale, int[] random, int[] counts) {
    for (int i = 0; i < count; i += INTS.length()) {
      FloatVector weight = FLOAT.cast(IntVector.fromArray(INTS, weights, i).convert(I2F, 0));
      FloatVector mean = weight.mul(scale).add(LEAST_MEAN);
      FloatVector power = IntVector.fromArray(INTS, counts, i).reinterpretAsFloats();
      FloatVector uniform =
          FLOAT.cast(IntVector.fromArray(INTS, random, i).lanewise(LSHR, 1).convert(I2F, 0));
      FloatVector gap = uniform.sub(MARGIN * CERTAIN).sub(power);
      IntVector first = gap.reinterpretAsInts().and(-MANY);
      for (int k = 1; k < MANY; k++) {
        power = mean.mul(power);
        gap = FLOAT.cast(gap).sub(FLOAT.cast(power).mul(INVERSE_FACTORIALS[k]));
        first = FLOAT.cast(gap).reinterpretAsInts().and(-MANY).or(k).min(first);
      }
      IntVector open = INT.cast(first).sub(CLOSE_BITS).or(INT.cast(first).not()).lanewise(ASHR, 31);
      INT.cast(INT.cast(first).and(MANY - 1).or(open)).intoArray(counts, i);
    }
  }

  /** See {@link Kernels#listParents}. */
  public static long listParents(int[] counts, int from, int count, short[] parents, int length) {
    int end = length;
    ShortVector copies = ShortVector.broadcast(SHORTS, (short) from);
    int parent = from;
    for (; parent < count - 3; parent += 4) {
      int first = counts[parent];
      int second = counts[parent + 1];
      int third = counts[parent + 2];
      int fourth = counts[parent + 3];
      if ((first | second | third | fourth) < 0) {
        break;
      }
      SHORT.cast(copies).intoArray(parents, end);
      SHORT.cast(SHORT.cast(copies).add((short) 1)).intoArray(parents, end + first);
      end += first + second;
      SHORT.cast(SHORT.cast(copies).add((short) 2)).intoArray(parents, end);
      SHORT.cast(SHORT.cast(copies).add((short) 3)).intoArray(parents, end + third);
      end += third + fourth;
      copies = SHORT.cast(copies).add((short) 4);
    }
    for (; parent < count; parent++) {
      int offspring = counts[parent];
      if (offspring < 0) {
        return ((long) parent << 32) | end;
      }
      SHORT.cast(copies).intoArray(parents, end);
      copies = SHORT.cast(copies).add((short) 1);
      end += offspring;
    }
    return ((long) count << 32) | end;
  }

  /** See {@link Kernels#judge}. Returns 0 for no ties, which leaves that rare branch outside. */
  public static int judge(int[] random, int[] weights, int count, int parents) {
    int failures = Verdict.failures(parents);
    IntVector ties = IntVector.zero(INTS);
    for (int i = 0; i < count; i += INTS.length()) {
      IntVector bits = IntVector.fromArray(INTS, random, i);
      IntVector product = bits.lanewise(LSHR, 16).mul(parents);
      IntVector weight = IntVector.fromArray(INTS, weights, i).lanewise(LSHR, Verdict.COIN_SHIFT);
      IntVector lag = bits.and(0xffff).sub(weight);
      IntVector tie = lag.abs().sub(1).and(Verdict.TIE);
      IntVector fair = product.and(0xffff).sub(failures).not().and(Verdict.ACCEPTED);
      INT.cast(product.lanewise(LSHR, 16).or(lag.and(fair)).or(tie)).intoArray(weights, i);
      ties = tie.or(ties);
    }
    return INT.cast(ties).reduceLanes(MAX);
  }

  /** See {@link Kernels#gather}, for genomes of up to four words. */
  public static void gather(
      long[] from, int width, short[] parents, int count, long[] to, int start) {
    if (width == 2) {
      int i = 0;
      for (; i < count - 3; i += 4) {
        LongVector first = PAIR.cast(LongVector.fromArray(PAIRS, from, 2 * parents[i]));
        LongVector second = PAIR.cast(LongVector.fromArray(PAIRS, from, 2 * parents[i + 1]));
        LongVector third = PAIR.cast(LongVector.fromArray(PAIRS, from, 2 * parents[i + 2]));
        LongVector fourth = PAIR.cast(LongVector.fromArray(PAIRS, from, 2 * parents[i + 3]));
        first.intoArray(to, start + 2 * i);
        second.intoArray(to, start + 2 * i + 2);
        third.intoArray(to, start + 2 * i + 4);
        fourth.intoArray(to, start + 2 * i + 6);
      }
      for (; i < count; i++) {
        to[start + 2 * i] = from[2 * parents[i]];
        to[start + 2 * i + 1] = from[2 * parents[i] + 1];
      }
      return;
    }
    for (int i = 0, place = start; i < count; i++, place += width) {
      int at = width * parents[i];
      PAIR.cast(LongVector.fromArray(PAIRS, from, at)).intoArray(to, place);
      PAIR.cast(LongVector.fromArray(PAIRS, from, at + width - 2)).intoArray(to, place + width - 2);
    }
  }

  /**
   * The same for longer ones. It copies whole vectors, whose excess the next genome overwrites, and
   * so leaves the last to the JDK. A loop over few vectors would cost more than their copying.
   */
  public static void gatherWide(
      long[] from, int width, short[] parents, int count, long[] to, int start) {
    int step = LONGS.length();
    int last = count - 1;
    if (width <= step) {
      for (int i = 0, place = start; i < last; i++, place += width) {
        copy(from, width * parents[i], to, place);
      }
    } else if (width <= 2 * step) {
      for (int i = 0, place = start; i < last; i++, place += width) {
        int at = width * parents[i];
        copy(from, at, to, place);
        copy(from, at + step, to, place + step);
      }
    } else if (width <= 4 * step) {
      int end = width - step;
      for (int i = 0, place = start; i < last; i++, place += width) {
        int at = width * parents[i];
        copy(from, at, to, place);
        copy(from, at + step, to, place + step);
        copy(from, at + 2 * step, to, place + 2 * step);
        copy(from, at + end, to, place + end);
      }
    } else {
      for (int i = 0, place = start; i < last; i++, place += width) {
        for (int word = 0, at = width * parents[i]; word < width; word += step) {
          copy(from, at + word, to, place + word);
        }
      }
    }
    if (count > 0) {
      System.arraycopy(from, parents[last] * width, to, start + last * width, width);
    }
  }

  private static void copy(long[] from, int at, long[] to, int place) {
    LONG.cast(LongVector.fromArray(LONGS, from, at)).intoArray(to, place);
  }

  /** See {@link Kernels#swap}. */
  public static void swap(long[] words, int width, int first, int[] partners, int count) {
    for (int pair = 0; pair < width; pair += 2) {
      for (int i = 0, at = first * width + pair; i < count; i++, at += width) {
        int other = partners[i] * width + pair;
        LongVector own = PAIR.cast(LongVector.fromArray(PAIRS, words, at));
        PAIR.cast(LongVector.fromArray(PAIRS, words, other)).intoArray(words, at);
        own.intoArray(words, other);
      }
    }
  }

  /** See {@link Kernels#blend}. */
  public static void blend(
      long[] words, int at, long[] partner, int partnerAt, long[] mask, int maskAt, int count) {
    int whole = count & -LONGS.length();
    for (int i = 0; i < whole; i += LONGS.length()) {
      LongVector own = LONG.cast(LongVector.fromArray(LONGS, words, at + i));
      LongVector theirs = LONG.cast(LongVector.fromArray(LONGS, partner, partnerAt + i));
      LongVector taken = LONG.cast(LongVector.fromArray(LONGS, mask, maskAt + i));
      LONG.cast(own.lanewise(XOR, taken.and(own.lanewise(XOR, theirs)))).intoArray(words, at + i);
    }
    for (int i = whole; i < count; i++) {
      words[at + i] ^= (words[at + i] ^ partner[partnerAt + i]) & mask[maskAt + i];
    }
  }

  /** See {@link Kernels#extremes}. */
  public static long extremes(int[] values, int count) {
    IntVector low = IntVector.broadcast(INTS, values[0]);
    low.intoArray(values, count);
    IntVector high = low;
    for (int i = 0; i < count; i += INTS.length()) {
      IntVector next = IntVector.fromArray(INTS, values, i);
      low = next.min(low);
      high = next.max(high);
    }
    return ((long) INT.cast(low).reduceLanes(MIN) << 32) | INT.cast(high).reduceLanes(MAX);
  }

  /**
   * See {@link Kernels#tally}. Raising a cap on the values by one raises their sum by the number
   * that were above it, even where the sum overflows.
   */
  public static void tally(int[] values, int count, int low, int range, int[] out) {
    IntVector.broadcast(INTS, low).intoArray(values, count);
    for (int first = 0; first < range - 1; first += 4) {
      cappedSums(values, count, low + first, out, first);
    }
    int sum = ((count + INTS.length() - 1) & -INTS.length()) * low;
    int left = count;
    for (int value = 0; value < range - 1; value++) {
      int above = out[value] - sum;
      sum = out[value];
      out[value] = left - above;
      left = above;
    }
    out[range - 1] = left;
  }

  /** Writes the sums of whole vectors of values under each of the four caps after a given one. */
  private static void cappedSums(int[] values, int count, int cap, int[] out, int at) {
    IntVector first = IntVector.zero(INTS);
    IntVector second = first;
    IntVector third = first;
    IntVector fourth = first;
    for (int i = 0; i < count; i += INTS.length()) {
      IntVector next = IntVector.fromArray(INTS, values, i);
      first = next.min(cap + 1).add(first);
      second = next.min(cap + 2).add(second);
      third = next.min(cap + 3).add(third);
      fourth = next.min(cap + 4).add(fourth);
    }
    out[at] = INT.cast(first).reduceLanes(ADD);
    out[at + 1] = INT.cast(second).reduceLanes(ADD);
    out[at + 2] = INT.cast(third).reduceLanes(ADD);
    out[at + 3] = INT.cast(fourth).reduceLanes(ADD);
  }

  /** See {@link Kernels#hitPositions}. */
  public static void hitPositions(int[] random, int count, HitGrid grid) {
    int individuals = grid.individuals();
    int individualFloor = grid.individualFloor();
    int loci = grid.loci();
    int locusFloor = grid.locusFloor();
    int stride = grid.stride();
    int firstLocus = grid.firstLocus();
    int miss = grid.miss();
    for (int i = 0; i < count; i += INTS.length()) {
      IntVector bits = IntVector.fromArray(INTS, random, i);
      IntVector row = bits.lanewise(LSHR, 16).mul(individuals);
      IntVector column = bits.and(0xffff).mul(loci);
      IntVector missed =
          row.and(0xffff)
              .sub(individualFloor)
              .or(column.and(0xffff).sub(locusFloor))
              .lanewise(ASHR, 31);
      IntVector position =
          row.lanewise(LSHR, 16).mul(stride).add(column.lanewise(LSHR, 16)).add(firstLocus);
      position.lanewise(XOR, position.lanewise(XOR, miss).and(missed)).intoArray(random, i);
    }
  }
}
