package ratchet.engine.internal.population;

import java.util.Arrays;
import ratchet.engine.internal.kernel.Kernels;

/** Counts the loads of a block. One for each thread. */
public final class LoadCounter {
  /** Neighbours often have one load; with a counter each, they need not wait for each other. */
  private static final int WAYS = 4;

  private final Kernels kernels;
  private final int[] loads;

  /** All zero between calls. */
  private int[] counters = new int[0];

  /** Creates a counter for blocks of a size. */
  public LoadCounter(Kernels kernels, int blockSize) {
    this.kernels = kernels;
    loads = new int[blockSize + Kernels.SLACK];
  }

  /**
   * Updates a block's counts, and returns each individual's load, which holds until the next call.
   */
  public int[] count(Block block) {
    block.loads().clear();
    int size = block.size();
    if (size == 0) {
      return loads;
    }
    block.genomes().loads(loads);
    long extremes = kernels.extremes(loads, size);
    int low = (int) (extremes >>> 32);
    int length = WAYS * ((int) extremes - low + 1);
    if (counters.length < length) {
      counters = new int[length + length / 4];
    }
    int[] tally = counters;
    for (int i = 0; i < size; i++) {
      tally[WAYS * (loads[i] - low) + (i & (WAYS - 1))]++;
    }
    for (int at = 0; at < length; at += WAYS) {
      int count = tally[at] + tally[at + 1] + tally[at + 2] + tally[at + 3];
      if (count > 0) {
        block.loads().add(low + at / WAYS, count);
      }
    }
    Arrays.fill(tally, 0, length, 0);
    return loads;
  }
}
