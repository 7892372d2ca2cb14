package ratchet.engine.internal.clones.population;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import ratchet.engine.internal.clones.genotype.LocusList;

/**
 * Follows clones through one generation, by the tag that a genotype takes along wherever it is
 * copied. The tag is first the number of the parent clone, or for a mutant the complement of its
 * place in this log. Once all offspring are born it is the number of their brood, and merging links
 * broods into lists.
 */
public final class DescentLog {
  private static final int NONE = -1;

  private final ClonePopulation population;
  private final IntArrayList mutantParents = new IntArrayList();
  private final List<long[]> mutantChanges = new ArrayList<>();
  private final IntArrayList origins = new IntArrayList();
  private final LongArrayList members = new LongArrayList();
  private final IntArrayList nextBroods = new IntArrayList();

  /** Numbers the parents. */
  public DescentLog(ClonePopulation population) {
    this.population = population;
    int clone = 0;
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        block.handles[row] = block.genotypes.withOwnRecord(block.handles[row]);
        block.genotypes.setTag(block.handles[row], clone++);
      }
    }
  }

  /** Notes a new mutant, which still has its parent's tag. */
  synchronized void mutated(CloneBlock block, int row, LocusList changes) {
    long[] sorted = changes.toArray();
    LongArrays.quickSort(
        sorted, (a, b) -> Long.compare(LocusList.locusOf(a), LocusList.locusOf(b)));
    mutantParents.add(tag(block, row));
    block.genotypes.setTag(block.handles[row], ~mutantChanges.size());
    mutantChanges.add(sorted);
  }

  /** Makes a brood of each clone of offspring, before any are merged. */
  public void listOffspring() {
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        origins.add(tag(block, row));
        block.genotypes.setTag(block.handles[row], members.size());
        members.add(block.counts[row]);
        nextBroods.add(NONE);
      }
    }
  }

  /** Notes that one clone has taken the members of another. Threads merge different clones. */
  public void merged(CloneBlock keeper, int kept, CloneBlock block, int row) {
    int brood = tag(block, row);
    nextBroods.set(brood, nextBroods.set(tag(keeper, kept), brood));
  }

  public void report(CloneAncestry.Listener listener) {
    int clone = 0;
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++, clone++) {
        for (int brood = tag(block, row); brood != NONE; brood = nextBroods.getInt(brood)) {
          int origin = origins.getInt(brood);
          listener.descended(
              clone,
              origin < 0 ? mutantParents.getInt(~origin) : origin,
              members.getLong(brood),
              origin < 0 ? mutantChanges.get(~origin) : LongArrays.EMPTY_ARRAY);
        }
      }
    }
  }

  private static int tag(CloneBlock block, int row) {
    return block.genotypes.tag(block.handles[row]);
  }
}
