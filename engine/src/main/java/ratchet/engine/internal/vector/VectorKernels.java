package ratchet.engine.internal.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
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
import ratchet.engine.internal.kernel.ScalarKernels;

/**
 * The kernels on the JDK's Vector API. Loaded by name, so that the rest runs without the module.
 *
 * <p>Three rules keep JDK 17 from boxing vectors on the heap: one species for each lane type, no
 * vector passed to or from a helper method, and sign bits in place of masks. They are why the
 * generator's step is written out twice.
 */
public final class VectorKernels implements Kernels {
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Math.min(LANES * Long.SIZE, LongVector.SPECIES_PREFERRED.vectorBitSize()));
  private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
  private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;

  /**
   * Checks that the CPU's vectors are wide enough to be compiled.
   *
   * @throws UnsupportedOperationException if they are not
   */
  public VectorKernels() {
    if (SHAPE.vectorBitSize() < SHORTS.vectorBitSize()) {
      throw new UnsupportedOperationException("this CPU has no vectors of 128 bits or more");
    }
  }

  @Override
  public void randomInts(long[] lanes, int[] out, int count) {
    for (int lane = 0; lane < LANES; lane += LONGS.length()) {
      LongVector s0 = LongVector.fromArray(LONGS, lanes, lane);
      LongVector s1 = LongVector.fromArray(LONGS, lanes, LANES + lane);
      LongVector s2 = LongVector.fromArray(LONGS, lanes, 2 * LANES + lane);
      LongVector s3 = LongVector.fromArray(LONGS, lanes, 3 * LANES + lane);
      for (int at = 0; at < count; at += STRIDE) {
        LongVector sum = s0.add(s3);
        LongVector word = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
        word.reinterpretAsInts().intoArray(out, at + 2 * lane);
        LongVector t2 = s2.lanewise(XOR, s0);
        LongVector t3 = s3.lanewise(XOR, s1);
        s2 = t2.lanewise(XOR, s1.lanewise(LSHL, 17));
        s1 = s1.lanewise(XOR, t2);
        s0 = s0.lanewise(XOR, t3);
        s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
      }
      s0.intoArray(lanes, lane);
      s1.intoArray(lanes, LANES + lane);
      s2.intoArray(lanes, 2 * LANES + lane);
      s3.intoArray(lanes, 3 * LANES + lane);
    }
  }

  @Override
  public void randomBits(
      long[] lanes, long[] words, int count, long digits, int rounds, boolean value) {
    LongVector target = LongVector.broadcast(LONGS, value ? -1L : 0L);
    for (int lane = 0; lane < LANES; lane += LONGS.length()) {
      LongVector s0 = LongVector.fromArray(LONGS, lanes, lane);
      LongVector s1 = LongVector.fromArray(LONGS, lanes, LANES + lane);
      LongVector s2 = LongVector.fromArray(LONGS, lanes, 2 * LANES + lane);
      LongVector s3 = LongVector.fromArray(LONGS, lanes, 3 * LANES + lane);
      for (int at = 0; at < count; at += LANES) {
        LongVector mask = LongVector.zero(LONGS);
        for (int round = 0; round < rounds; round++) {
          LongVector sum = s0.add(s3);
          LongVector bits = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
          mask = mask.and(bits).or(mask.or(bits).and(-((digits >>> round) & 1)));
          LongVector t2 = s2.lanewise(XOR, s0);
          LongVector t3 = s3.lanewise(XOR, s1);
          s2 = t2.lanewise(XOR, s1.lanewise(LSHL, 17));
          s1 = s1.lanewise(XOR, t2);
          s0 = s0.lanewise(XOR, t3);
          s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
        }
        LongVector old = LongVector.fromArray(LONGS, words, at + lane);
        old.lanewise(XOR, old.lanewise(XOR, target).and(mask)).intoArray(words, at + lane);
      }
      s0.intoArray(lanes, lane);
      s1.intoArray(lanes, LANES + lane);
      s2.intoArray(lanes, 2 * LANES + lane);
      s3.intoArray(lanes, 3 * LANES + lane);
    }
  }

  @Override
  public void offspringCounts(
      float[] weights, int count, float scale, int rounds, int[] random, int[] counts) {
    for (int i = 0; i < count; i += FLOATS.length()) {
      IntVector meanBits =
          FloatVector.fromArray(FLOATS, weights, i).mul(scale).add(FLOOR).reinterpretAsInts();
      FloatVector mean = meanBits.min(MAX_MEAN_BITS).reinterpretAsFloats();

      FloatVector power = mean.mul(MINUS_LOG2_E);
      FloatVector shifted = power.add(ROUNDER);
      FloatVector x = power.sub(shifted.sub(ROUNDER));
      FloatVector square = x.mul(x);
      FloatVector high = x.mul(C3).add(C2).add(square.mul(x.mul(C5).add(C4)));
      IntVector series = x.mul(C1).add(1f).add(square.mul(high)).reinterpretAsInts();
      FloatVector term =
          series.add(shifted.reinterpretAsInts().lanewise(LSHL, 23)).reinterpretAsFloats();

      IntVector fraction = IntVector.fromArray(INTS, random, i).lanewise(LSHR, 9);
      FloatVector gap = term.sub(fraction.or(ONE_BITS).reinterpretAsFloats().sub(1 - MARGIN));
      IntVector closest = gap.reinterpretAsInts();
      IntVector below = closest.lanewise(LSHR, 31);
      for (int k = 1; k < rounds; k++) {
        term = term.mul(mean.mul(reciprocal(k))).add(FLOOR);
        gap = gap.add(term);
        IntVector bits = gap.reinterpretAsInts();
        closest = closest.min(bits);
        below = below.add(bits.lanewise(LSHR, 31));
      }
      IntVector close = closest.min(0).sub(CLOSE_BITS);
      IntVector large = IntVector.broadcast(INTS, MAX_MEAN_BITS).sub(meanBits);
      IntVector open = close.or(large).or(gap.reinterpretAsInts()).lanewise(ASHR, 31);
      below.or(open).intoArray(counts, i);
    }
  }

  @Override
  public int listParents(int[] counts, int count, Settler settle, short[] parents, int limit) {
    int length = 0;
    for (int parent = 0; parent < count; parent++) {
      int offspring = counts[parent];
      ShortVector.broadcast(SHORTS, (short) parent).intoArray(parents, length);
      if (offspring < 0 || offspring > SHORTS.length()) {
        offspring = ScalarKernels.listMany(parent, offspring, settle, parents, length, limit);
      }
      length += offspring;
      if (length > limit) {
        return -1;
      }
    }
    return length;
  }

  @Override
  public void hitPositions(int[] random, int count, HitGrid grid) {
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
