package ratchet.engine.internal.vector;

import static ratchet.engine.internal.kernel.Kernels.LANES;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kinds of vector that this package's loops use, from the JDK's Vector API. The loops are
 * loaded by name, so that the rest runs without the module.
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
final class Species {
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Math.min(LANES * Long.SIZE, LongVector.SPECIES_PREFERRED.vectorBitSize()));
  static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
  static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
  static final VectorSpecies<Byte> BYTES = VectorSpecies.of(byte.class, SHAPE);
  static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_128;
  static final VectorSpecies<Long> PAIRS = LongVector.SPECIES_128;

  static final Class<? extends LongVector> LONG = LongVector.zero(LONGS).getClass();
  static final Class<? extends IntVector> INT = IntVector.zero(INTS).getClass();
  static final Class<? extends ByteVector> BYTE = ByteVector.zero(BYTES).getClass();
  static final Class<? extends ShortVector> SHORT = ShortVector.zero(SHORTS).getClass();
  static final Class<? extends LongVector> PAIR = LongVector.zero(PAIRS).getClass();
  static final Class<? extends FloatVector> FLOAT =
      IntVector.zero(INTS).reinterpretAsFloats().getClass();

  private Species() {}
}
