package ratchet.engine.internal.genome;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  /**
   * In each row, the other of the two ways to share was measured to take a third longer or more.
   */
  @ParameterizedTest
  @CsvSource({
    "1000000, 10000, 0.1, PATCHED",
    "1000000, 1000, 0.1, PATCHED",
    "100, 100000, 0.3, PATCHED",
    "100000, 100000, 1, PATCHED",
    "10000, 1000000, 3, PATCHED",
    "100, 100000, 10, SHARED",
    "10000, 100000, 10, SHARED",
    "1000, 10000, 0.3, SHARED"
  })
  void patchesAreForRareHitsOnRowsThatAreDearToCopy(
      long size, int loci, double hits, Storage fastest) {
    assertThat(Storage.fastest(new Shape(loci), size, hits, 0, 0)).isEqualTo(fastest);
  }

  /** Sharing, or counting afresh, was measured to take a quarter longer or more. */
  @ParameterizedTest
  @CsvSource({"1000, 300, 0.1", "1000, 500, 1", "1000, 3000, 0.3", "1000000, 2000, 0.3"})
  void shortRowsAreCopiedWithTheirLoads(long size, int loci, double hits) {
    assertThat(Storage.fastest(new Shape(loci), size, hits, 0, 0)).isEqualTo(Storage.COUNTED);
  }
}
