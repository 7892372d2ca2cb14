package ratchet.engine.internal.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OwnershipTest {
  /** Isolating everyone takes every variant, so marks must give way to counts on the way. */
  @Property(tries = 200, seed = "1")
  void aVariantIsNeverGivenOutWhileItHasAnOwner(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int capacity) {
    SplittableRandom random = new SplittableRandom(seed);
    Ownership ownership = new Ownership(capacity);
    ownership.reset(capacity, variant -> random.nextBoolean());
    Spare spare = new Spare();
    for (int generation = 0; generation < 10; generation++) {
      short[] parents = new short[capacity];
      for (int i = 0; i < capacity; i++) {
        parents[i] = (short) (random.nextInt(10) == 0 ? random.nextInt(capacity) : i);
      }
      int kept = random.nextBoolean() ? capacity : random.nextInt(capacity + 1);
      ownership.keep(parents, kept, spare, random.nextBoolean());
      for (int i = 0; i < kept; i++) {
        assertThat(ownership.isolate(i)).isEqualTo(ownership.variant(i));
      }
      assertThat(ownership.grow(capacity - kept)).isEqualTo(kept);
      for (int i = capacity - 1; i >= kept; i--) {
        assertThat(ownership.take(i)).isEqualTo(ownership.variant(i));
      }
      assertThat(IntStream.range(0, capacity).map(ownership::variant).sorted().toArray())
          .isEqualTo(IntStream.range(0, capacity).toArray());
    }
  }

  @Test
  void wildTypesStartOnOneVariant() {
    Ownership ownership = new Ownership(5);
    ownership.reset(5, variant -> variant != 0 && variant != 3);
    assertThat(IntStream.range(0, 5).map(ownership::variant).toArray())
        .containsExactly(0, 1, 1, 3, 1);
    assertThat(ownership.isolate(3)).isEqualTo(3);
    assertThat(ownership.isolate(4)).isEqualTo(2);
  }
}
