package ratchet.engine.internal.kernel;

import static ratchet.engine.internal.kernel.PoissonFilter.C1;
import static ratchet.engine.internal.kernel.PoissonFilter.C2;
import static ratchet.engine.internal.kernel.PoissonFilter.C3;
import static ratchet.engine.internal.kernel.PoissonFilter.C4;
import static ratchet.engine.internal.kernel.PoissonFilter.C5;
import static ratchet.engine.internal.kernel.PoissonFilter.CLOSE_BITS;
import static ratchet.engine.internal.kernel.PoissonFilter.FLOOR;
import static ratchet.engine.internal.kernel.PoissonFilter.MARGIN;
import static ratchet.engine.internal.kernel.PoissonFilter.MAX_MEAN;
import static ratchet.engine.internal.kernel.PoissonFilter.MINUS_LOG2_E;
import static ratchet.engine.internal.kernel.PoissonFilter.ONE_BITS;
import static ratchet.engine.internal.kernel.PoissonFilter.ROUNDER;
import static ratchet.engine.internal.kernel.PoissonFilter.reciprocal;

/** The kernels in plain Java: the fallback, and the definition of what the vector ones compute. */
public final class ScalarKernels implements Kernels {
  @Override
  public void randomInts(long[] lanes, int[] out, int count) {
    for (int at = 0; at < count; at += STRIDE) {
      for (int lane = 0; lane < LANES; lane++) {
        long word = next(lanes, lane);
        out[at + 2 * lane] = (int) word;
        out[at + 2 * lane + 1] = (int) (word >>> 32);
      }
    }
  }

  @Override
  public void randomBits(
      long[] lanes, long[] words, int count, long digits, int rounds, boolean value) {
    for (int at = 0; at < count; at += LANES) {
      for (int lane = 0; lane < LANES; lane++) {
        // From the last binary digit up, a 1 maps the chance p to (1 + p) / 2 and a 0 to p / 2.
        long mask = 0;
        for (int round = 0; round < rounds; round++) {
          long bits = next(lanes, lane);
          mask = (mask & bits) | ((mask | bits) & -((digits >>> round) & 1));
        }
        words[at + lane] = value ? words[at + lane] | mask : words[at + lane] & ~mask;
      }
    }
  }

  @Override
  public void offspringCounts(
      int[] weights, int count, float scale, int rounds, int[] random, int[] counts) {
    for (int i = 0; i < count; i++) {
      float mean = (float) weights[i] * scale;
      counts[i] = mean > MAX_MEAN ? -1 : offspring(mean, random[i], rounds);
    }
  }

  @Override
  public long listParents(int[] counts, int from, int count, short[] parents, int length) {
    int end = length;
    int parent = from;
    for (; parent < count && (counts[parent] & -MANY) == 0; parent++) {
      // Four copies whatever the count, which no branch could predict; the next parent overwrites.
      parents[end] = (short) parent;
      parents[end + 1] = (short) parent;
      parents[end + 2] = (short) parent;
      parents[end + 3] = (short) parent;
      for (int copy = 4; copy < counts[parent]; copy++) {
        parents[end + copy] = (short) parent;
      }
      end += counts[parent];
    }
    return ((long) parent << 32) | end;
  }

  @Override
  public long extremes(int[] values, int count) {
    int low = values[0];
    int high = low;
    for (int i = 1; i < count; i++) {
      if (values[i] < low) {
        low = values[i];
      } else if (values[i] > high) {
        high = values[i];
      }
    }
    return ((long) low << 32) | high;
  }

  @Override
  public void hitPositions(int[] random, int count, HitGrid grid) {
    int individualFloor = grid.individualFloor();
    int locusFloor = grid.locusFloor();
    for (int i = 0; i < count; i++) {
      int row = (random[i] >>> 16) * grid.individuals();
      int column = (random[i] & 0xffff) * grid.loci();
      int missed = (((row & 0xffff) - individualFloor) | ((column & 0xffff) - locusFloor)) >> 31;
      int position = (row >>> 16) * grid.stride() + (column >>> 16) + grid.firstLocus();
      random[i] = (position & ~missed) | (grid.miss() & missed);
    }
  }

  private static int offspring(float mean, int random, int rounds) {
    float term = expMinus(mean);
    float uniform = Float.intBitsToFloat((random >>> 9) | ONE_BITS) - (1 - MARGIN);
    float gap = term - uniform;
    int closest = Float.floatToRawIntBits(gap);
    int below = closest >>> 31;
    for (int k = 1; k < rounds; k++) {
      term = term * (mean * reciprocal(k)) + FLOOR;
      gap += term;
      int bits = Float.floatToRawIntBits(gap);
      closest = Math.min(closest, bits);
      below += bits >>> 31;
    }
    return closest < CLOSE_BITS || below == rounds ? -1 : below;
  }

  private static float expMinus(float mean) {
    float power = mean * MINUS_LOG2_E;
    float shifted = power + ROUNDER;
    float x = power - (shifted - ROUNDER);
    float square = x * x;
    float series = (x * C1 + 1) + square * ((x * C3 + C2) + square * (x * C5 + C4));
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(series) + (Float.floatToRawIntBits(shifted) << 23));
  }

  private static long next(long[] lanes, int lane) {
    long s0 = lanes[lane];
    long s1 = lanes[LANES + lane];
    long s2 = lanes[2 * LANES + lane] ^ s0;
    long old3 = lanes[3 * LANES + lane];
    long s3 = old3 ^ s1;
    lanes[lane] = s0 ^ s3;
    lanes[LANES + lane] = s1 ^ s2;
    lanes[2 * LANES + lane] = s2 ^ (s1 << 17);
    lanes[3 * LANES + lane] = Long.rotateLeft(s3, 45);
    return Long.rotateLeft(s0 + old3, 23) + s0;
  }
}
