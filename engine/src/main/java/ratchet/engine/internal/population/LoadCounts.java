package ratchet.engine.internal.population;

import java.util.Arrays;

/** The loads that occur in a block, ascending, and how many individuals carry each. */
public final class LoadCounts {
  private int[] pairs = new int[0];
  private int classes;

  void clear() {
    classes = 0;
  }

  void add(int load, int count) {
    if (2 * classes == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * (classes + classes / 2 + 2));
    }
    pairs[2 * classes] = load;
    pairs[2 * classes++ + 1] = count;
  }

  /** Returns the number of different loads. */
  public int classes() {
    return classes;
  }

  /** Returns the load of a class. */
  public int load(int index) {
    return pairs[2 * index];
  }

  /** Returns the number of individuals in a class. */
  public int count(int index) {
    return pairs[2 * index + 1];
  }

  /** Returns the smallest load, or {@link Integer#MAX_VALUE} for an empty block. */
  public int min() {
    return classes == 0 ? Integer.MAX_VALUE : load(0);
  }
}
