package ratchet.engine.internal.clones.mutation;

import java.util.function.IntToDoubleFunction;
import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.random.Exponentials;

/**
 * Finds the clones of a block in which mutation hits some member. Hits are the points of one
 * Poisson process that runs through all clones, so a clone without one costs a subtraction. The
 * search begins the {@link Exponentials}, from which its caller goes on drawing.
 */
final class HitClones {
  private final Exponentials exponentials;

  /** The clones that are hit come first in these. */
  int[] rows = new int[8];

  double[] gaps = new double[8];
  int found;

  /** Which of them is at hand, and the site at which its unchanged members stand. */
  int index;

  int site;

  HitClones(Exponentials exponentials) {
    this.exponentials = exponentials;
  }

  /** Finds the clones that are hit, given a member's hazard and that which each load adds. */
  void find(CloneBlock block, double hazard, double hazardPerLoad) {
    long[] counts = block.counts;
    int[] loads = block.loads;
    double[] ofClones = room(block.size());
    for (int row = 0, size = block.size(); row < size; row++) {
      double each = hazardPerLoad == 0 ? hazard : hazard + loads[row] * hazardPerLoad;
      ofClones[row] = counts[row] * each;
    }
    scan(block.size());
  }

  /** The same, given the hazard of a member of each row. */
  void find(CloneBlock block, IntToDoubleFunction hazards) {
    double[] ofClones = room(block.size());
    for (int row = 0, size = block.size(); row < size; row++) {
      ofClones[row] = block.counts[row] * hazards.applyAsDouble(row);
    }
    scan(block.size());
  }

  private double[] room(int clones) {
    if (gaps.length < clones) {
      rows = new int[Capacity.atLeast(clones)];
      gaps = new double[rows.length];
    }
    return gaps;
  }

  /** Replaces the hazards of some clones with the gaps of those that are hit. */
  private void scan(int clones) {
    double[] values = gaps;
    int[] hit = rows;
    int count = 0;
    exponentials.begin(8 + clones / 4);
    double gap = exponentials.draw();
    // No branch predicts a hit, so all that follows one must be at hand.
    double nextGap = exponentials.peek();
    for (int row = 0; row < clones; row++) {
      double hazard = values[row];
      if (gap < hazard) {
        hit[count] = row;
        values[count++] = gap;
        gap = nextGap;
        exponentials.skip(1);
        nextGap = exponentials.peek();
      } else {
        gap -= hazard;
      }
    }
    found = count;
    index = 0;
    site = 0;
  }

  /** Returns whether a clone is at hand, which it is until the last is done. */
  boolean any() {
    return index < found;
  }

  int row() {
    return rows[index];
  }

  /** Returns the hazard from the {@link #site} of the clone at hand to its next hit. */
  double gap() {
    return gaps[index];
  }

  /** Notes how far the unchanged members of the clone at hand have come. */
  void pause(int at, double gap) {
    site = at;
    gaps[index] = gap;
  }

  void next() {
    index++;
    site = 0;
  }
}
