package ratchet.engine.internal.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static ratchet.engine.internal.kernel.Kernels.LANES;
import static ratchet.engine.internal.kernel.Kernels.STRIDE;
import static ratchet.engine.internal.kernel.PoissonFilter.C1;
import static ratchet.engine.internal.kernel.PoissonFilter.C2;
import static ratchet.engine.internal.kernel.PoissonFilter.C3;
import static ratchet.engine.internal.kernel.PoissonFilter.C4;
import static ratchet.engine.internal.kernel.PoissonFilter.C5;
import static ratchet.engine.internal.kernel.PoissonFilter.CLOSE_BITS;
import static ratchet.engine.internal.kernel.PoissonFilter.FLOOR;
import static ratchet.engine.internal.kernel.PoissonFilter.MARGIN;
import static ratchet.engine.internal.kernel.PoissonFilter.MAX_MEAN_BITS;
import static ratchet.engine.internal.kernel.PoissonFilter.MINUS_LOG2_E;
import static ratchet.engine.internal.kernel.PoissonFilter.ONE_BITS;
import static ratchet.engine.internal.kernel.PoissonFilter.ROUNDER;
import static ratchet.engine.internal.kernel.PoissonFilter.reciprocal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import ratchet.engine.internal.kernel.HitGrid;
import ratchet.engine.internal.kernel.Kernels;

/**
 * The loops of the vector kernels, on the JDK's Vector API. Loaded by name, so that the rest runs
 * without the module.
 *
 * <p>Four rules keep JDK 17 from boxing vectors on the heap, which is ten times slower:
 *
 * <ul>
 *   <li>There is one species for each lane type.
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

  private static final Class<? extends LongVector> LONG = LongVector.zero(LONGS).getClass();
  private static final Class<? extends IntVector> INT = IntVector.zero(INTS).getClass();
  private static final Class<? extends FloatVector> FLOAT =
      IntVector.zero(INTS).reinterpretAsFloats().getClass();

  private VectorLoops() {}

  /** Returns the bits in a vector. */
  public static int width() {
    return SHAPE.vectorBitSize();
  }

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
    LongVector old = LongVector.fromArray(LONGS, words, at);
    LONG.cast(old.lanewise(XOR, target).and(mask).lanewise(XOR, old)).intoArray(words, at);
  }

  /** The first half of {@link Kernels#offspringCounts}: writes the bits of exp(-mean). */
  public static void chancesOfNone(int[] weights, int count, float scale, int[] out) {
    for (int i = 0; i < count; i += INTS.length()) {
      FloatVector weight = FLOAT.cast(IntVector.fromArray(INTS, weights, i).convert(I2F, 0));
      FloatVector power = weight.mul(scale).mul(MINUS_LOG2_E);
      FloatVector shifted = power.add(ROUNDER);
      FloatVector x = power.sub(shifted.sub(ROUNDER));
      FloatVector square = x.mul(x);
      FloatVector high = x.mul(C3).add(C2).add(square.mul(x.mul(C5).add(C4)));
      IntVector series = x.mul(C1).add(1f).add(square.mul(high)).reinterpretAsInts();
      INT.cast(series.add(shifted.reinterpretAsInts().lanewise(LSHL, 23))).intoArray(out, i);
    }
  }

  /**
   * Replaces what {@link #chancesOfNone} wrote with counts. A large mean yields junk, and then -1.
   */
  public static void invert(
      int[] weights, int count, float scale, int rounds, int[] random, int[] counts) {
    for (int i = 0; i < count; i += INTS.length()) {
      FloatVector weight = FLOAT.cast(IntVector.fromArray(INTS, weights, i).convert(I2F, 0));
      FloatVector mean = weight.mul(scale);
      IntVector large = mean.reinterpretAsInts().neg().add(MAX_MEAN_BITS).lanewise(ASHR, 31);
      FloatVector term = IntVector.fromArray(INTS, counts, i).reinterpretAsFloats();
      IntVector fraction = IntVector.fromArray(INTS, random, i).lanewise(LSHR, 9);
      FloatVector gap = term.sub(fraction.or(ONE_BITS).reinterpretAsFloats().sub(1 - MARGIN));
      IntVector closest = gap.reinterpretAsInts();
      IntVector below = closest.lanewise(LSHR, 31);
      for (int k = 1; k < rounds; k++) {
        term = mean.mul(reciprocal(k)).mul(term).add(FLOOR);
        gap = term.add(gap);
        IntVector bits = gap.reinterpretAsInts();
        closest = bits.min(closest);
        below = bits.lanewise(LSHR, 31).add(below);
      }
      IntVector close = INT.cast(closest).min(0).sub(CLOSE_BITS);
      IntVector open = close.or(FLOAT.cast(gap).reinterpretAsInts()).lanewise(ASHR, 31);
      INT.cast(open.or(below).or(large)).intoArray(counts, i);
    }
  }

  /** See {@link Kernels#listParents}. */
  public static long listParents(int[] counts, int from, int count, short[] parents, int length) {
    int end = length;
    for (int parent = from; parent < count; parent++) {
      int offspring = counts[parent];
      if ((offspring & -Kernels.MANY) != 0) {
        return ((long) parent << 32) | end;
      }
      ShortVector.broadcast(SHORTS, (short) parent).intoArray(parents, end);
      end += offspring;
    }
    return ((long) count << 32) | end;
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
