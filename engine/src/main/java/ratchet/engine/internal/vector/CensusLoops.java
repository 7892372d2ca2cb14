package ratchet.engine.internal.vector;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;
import static ratchet.engine.internal.vector.Species.BYTE;
import static ratchet.engine.internal.vector.Species.BYTES;
import static ratchet.engine.internal.vector.Species.INT;
import static ratchet.engine.internal.vector.Species.INTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import ratchet.engine.internal.kernel.Kernels;

/** The loops that count loads. {@link Species} has their rules. */
public final class CensusLoops {
  private static final int EVEN_BYTES = 0x00ff00ff;

  private CensusLoops() {}

  /** See {@link Kernels#extremes(int[], int)}. */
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
   * See {@link Kernels#extremes(byte[], int)}. With its top bit flipped, a byte sorts as signed.
   */
  public static long byteExtremes(byte[] values, int count) {
    ByteVector.broadcast(BYTES, values[0]).intoArray(values, count);
    ByteVector low = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
    ByteVector high = ByteVector.broadcast(BYTES, Byte.MIN_VALUE);
    for (int i = 0; i < count; i += BYTES.length()) {
      ByteVector next = ByteVector.fromArray(BYTES, values, i).lanewise(XOR, Byte.MIN_VALUE);
      low = next.min(low);
      high = next.max(high);
    }
    int least = BYTE.cast(low).reduceLanes(MIN) - Byte.MIN_VALUE;
    return ((long) least << 32) | (BYTE.cast(high).reduceLanes(MAX) - Byte.MIN_VALUE);
  }

  /** See {@link Kernels#tally}, for a range of up to 120 and up to 255 vectors of keys. */
  public static void tally(byte[] keys, int count, int low, int range, int[] out) {
    ByteVector.broadcast(BYTES, (byte) low).intoArray(keys, count);
    for (int first = 0; first < range - 1; first += 4) {
      countAbove(keys, count, (byte) low, first, out);
    }
    int left = count;
    for (int i = 0; i < range - 1; i++) {
      int above = (out[i] & 0xffff) + (out[i] >>> 16);
      out[i] = left - above;
      left = above;
    }
    out[range - 1] = left;
  }

  /**
   * Writes how many keys exceed the lowest by more than a cap, and by more than each of the next
   * three, as two halves to be added. Raising a cap on some numbers by one raises their sum by how
   * many were above it, even where the sum overflows.
   */
  private static void countAbove(byte[] keys, int count, byte low, int cap, int[] out) {
    ByteVector base = ByteVector.zero(BYTES);
    ByteVector first = base;
    ByteVector second = base;
    ByteVector third = base;
    ByteVector fourth = base;
    for (int i = 0; i < count; i += BYTES.length()) {
      ByteVector next = ByteVector.fromArray(BYTES, keys, i).sub(low);
      base = next.min((byte) cap).add(base);
      first = next.min((byte) (cap + 1)).add(first);
      second = next.min((byte) (cap + 2)).add(second);
      third = next.min((byte) (cap + 3)).add(third);
      fourth = next.min((byte) (cap + 4)).add(fourth);
    }
    IntVector a = BYTE.cast(first).sub(base).reinterpretAsInts();
    IntVector b = BYTE.cast(second).sub(first).reinterpretAsInts();
    IntVector c = BYTE.cast(third).sub(second).reinterpretAsInts();
    IntVector d = BYTE.cast(fourth).sub(third).reinterpretAsInts();
    out[cap] =
        INT.cast(a.lanewise(LSHR, 8).and(EVEN_BYTES).add(a.and(EVEN_BYTES))).reduceLanes(ADD);
    out[cap + 1] =
        INT.cast(b.lanewise(LSHR, 8).and(EVEN_BYTES).add(b.and(EVEN_BYTES))).reduceLanes(ADD);
    out[cap + 2] =
        INT.cast(c.lanewise(LSHR, 8).and(EVEN_BYTES).add(c.and(EVEN_BYTES))).reduceLanes(ADD);
    out[cap + 3] =
        INT.cast(d.lanewise(LSHR, 8).and(EVEN_BYTES).add(d.and(EVEN_BYTES))).reduceLanes(ADD);
  }
}
