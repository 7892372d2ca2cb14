package ratchet.validation.internal.classes;

import java.util.Arrays;

/** The chance that a parent has each load, in ascending order of load. */
final class Parents {
  private int[] loads = new int[8];
  private double[] chances = new double[8];
  private int classes;

  int classes() {
    return classes;
  }

  int load(int index) {
    return loads[index];
  }

  /** Returns the live array, of which the first {@link #classes} entries count. */
  double[] chances() {
    return chances;
  }

  void clear() {
    classes = 0;
  }

  /** Appends a load above all others, unless it has no chance. */
  void append(int load, double chance) {
    if (chance == 0) {
      return;
    }
    if (classes == loads.length) {
      loads = Arrays.copyOf(loads, 2 * classes);
      chances = Arrays.copyOf(chances, 2 * classes);
    }
    loads[classes] = load;
    chances[classes++] = chance;
  }
}
