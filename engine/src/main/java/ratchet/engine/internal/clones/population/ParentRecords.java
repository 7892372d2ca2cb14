package ratchet.engine.internal.clones.population;

import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.genotype.Handles;

/** Readies the records of the clones that are about to have mutants. One for each thread. */
final class ParentRecords {
  private int[] rows = new int[0];
  private long[] handles = new long[0];
  private long[] extras = new long[0];

  /** Keeps the compiler from dropping the reads that fetch records ahead of their use. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  /** Brings the records of some clones into the cache, and gives its own to each that borrows. */
  void prepare(CloneBlock block, int[] parents, int count) {
    if (rows.length < count) {
      rows = new int[Capacity.atLeast(count)];
      handles = new long[rows.length];
      extras = new long[rows.length];
    }
    for (int i = 0; i < count; i++) {
      handles[i] = block.handles[parents[i]];
    }
    touched = block.genotypes.touch(handles, count);
    endBorrowing(block, parents, count);
  }

  /** No branch could predict which clones borrow, so they are listed first. */
  private void endBorrowing(CloneBlock block, int[] parents, int count) {
    int borrowers = 0;
    for (int i = 0; i < count; i++) {
      rows[borrowers] = parents[i];
      borrowers += Handles.extras(handles[i]);
    }
    for (int i = 0; i < borrowers; i++) {
      handles[i] = block.handles[rows[i]];
      extras[i] = Handles.extra(handles[i]);
    }
    block.genotypes.addExtended(block.genotypes, handles, extras, borrowers);
    for (int i = 0; i < borrowers; i++) {
      block.handles[rows[i]] = handles[i];
    }
  }
}
