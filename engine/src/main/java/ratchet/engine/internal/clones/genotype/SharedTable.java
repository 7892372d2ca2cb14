package ratchet.engine.internal.clones.genotype;

import java.util.Arrays;
import java.util.Map;
import ratchet.engine.internal.arrays.Capacity;

/** The shared loci that records name by an index. Index 0 is always {@link SharedLoci#NONE}. */
final class SharedTable {
  /** Most blocks share no loci, and have this one table. Nothing may be added to it. */
  static final SharedTable EMPTY = new SharedTable();

  private SharedLoci[] entries = {SharedLoci.NONE};
  private int size = 1;

  SharedLoci get(int index) {
    return entries[index];
  }

  long bytes() {
    return 4L * entries.length;
  }

  /** Returns an index for some shared loci: a new one, unless they were also the last. */
  int add(SharedLoci loci) {
    if (!entries[size - 1].equals(loci)) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, Capacity.atLeast(size));
      }
      entries[size++] = loci;
    }
    return size - 1;
  }

  /** Takes a set of loci out of every entry. */
  void forget(long[] loci, Map<SharedLoci, SharedLoci> done) {
    for (int i = 1; i < size; i++) {
      entries[i] = entries[i].without(loci, done);
    }
  }
}
