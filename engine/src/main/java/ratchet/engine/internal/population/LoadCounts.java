package ratchet.engine.internal.population;

import java.util.Arrays;

/** How many individuals of a block carry each load. */
public final class LoadCounts {
  private short[] counts = new short[0];
  private int min;
  private int max = -1;

  /** Counts some loads afresh. */
  public void tally(int[] loads, int count) {
    int low = Integer.MAX_VALUE;
    int high = -1;
    for (int i = 0; i < count; i++) {
      low = Math.min(low, loads[i]);
      high = Math.max(high, loads[i]);
    }
    min = low;
    max = high;
    int range = count == 0 ? 0 : high - low + 1;
    if (counts.length < range) {
      counts = new short[range + range / 2];
    }
    short[] tally = counts;
    Arrays.fill(tally, 0, range, (short) 0);
    for (int i = 0; i < count; i++) {
      tally[loads[i] - low]++;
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
    return counts[load - min];
  }
}
