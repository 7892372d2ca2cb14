package ratchet.engine.internal.population;

import java.util.Arrays;
import ratchet.engine.internal.kernel.Kernels;

/** How many individuals of a block carry each load. */
public final class LoadCounts {
  /** Neighbours often have one load; with a counter each, they need not wait for each other. */
  private static final int WAYS = 4;

  private int[] counts = new int[0];
  private int min = Integer.MAX_VALUE;
  private int max = -1;

  /** Counts some loads afresh. */
  public void tally(int[] loads, int count, Kernels kernels) {
    if (count == 0) {
      min = Integer.MAX_VALUE;
      max = -1;
      return;
    }
    long extremes = kernels.extremes(loads, count);
    int low = (int) (extremes >>> 32);
    min = low;
    max = (int) extremes;
    int length = WAYS * (max - low + 1);
    if (counts.length < length) {
      counts = new int[length + length / 4];
    }
    int[] tally = counts;
    Arrays.fill(tally, 0, length, 0);
    for (int i = 0; i < count; i++) {
      tally[WAYS * (loads[i] - low) + (i & (WAYS - 1))]++;
    }
  }

  /** Returns the smallest load, or {@link Integer#MAX_VALUE} for an empty block. */
  public int min() {
    return min;
  }

  /** Returns the largest load, or -1 for an empty block. */
  public int max() {
    return max;
  }

  /** Returns the number of individuals with a load from {@link #min} to {@link #max}. */
  public int count(int load) {
    int at = WAYS * (load - min);
    return counts[at] + counts[at + 1] + counts[at + 2] + counts[at + 3];
  }
}
