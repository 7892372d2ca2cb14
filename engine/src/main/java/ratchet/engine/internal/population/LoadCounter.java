package ratchet.engine.internal.population;

import ratchet.engine.internal.kernel.Kernels;

/** Counts the loads of a block. One for each thread. */
public final class LoadCounter {
  private final Kernels kernels;
  private final int[] loads;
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
    block.genomes().loads(loads);
    count(block, loads);
    return loads;
  }

  /** Updates a block's counts from loads that are known, in an array with room for the kernels. */
  void count(Block block, int[] loads) {
    block.loads().clear();
    int size = block.size();
    if (size == 0) {
      return;
    }
    long extremes = kernels.extremes(loads, size);
    int low = (int) (extremes >>> 32);
    int range = (int) extremes - low + 1;
    if (counters.length < Kernels.WAYS * range) {
      counters = new int[Kernels.WAYS * (range + range / 4)];
    }
    kernels.tally(loads, size, low, range, counters);
    for (int i = 0; i < range; i++) {
      if (counters[i] > 0) {
        block.loads().add(low + i, counters[i]);
      }
    }
  }
}
