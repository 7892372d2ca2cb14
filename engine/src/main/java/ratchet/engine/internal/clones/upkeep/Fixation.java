package ratchet.engine.internal.clones.upkeep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.SharedLoci;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.ClonePopulation;

/** Takes the differences that all clones have out of their lists, so that those stay short. */
public final class Fixation {
  private final LocusList common = new LocusList();
  private final LocusList scratch = new LocusList();

  /**
   * Moves what is fixed in the population into the reference. Returns the loci handled beyond those
   * of the clones' own lists.
   */
  public long moveToReference(ClonePopulation population) {
    List<CloneBlock> blocks = population.blocks();
    long handled = findCommon(blocks, SharedLoci.NONE);
    if (common.size() > 0) {
      long[] fixed = common.toArray();
      handled += population.reference.toggle(fixed);
      Map<SharedLoci, SharedLoci> done = new HashMap<>();
      for (CloneBlock block : blocks) {
        block.genotypes.forget(fixed, block.handles, block.size(), done, scratch);
      }
    }
    return handled;
  }

  /**
   * Has the clones of a deme share what is fixed in it. That is for outcrossers, whose lists are
   * not shared as they grow, and would otherwise lengthen while demes drift apart.
   */
  public void shareWithin(CloneDeme deme) {
    if (deme.blocks.isEmpty()) {
      return;
    }
    CloneBlock first = deme.blocks.get(0);
    SharedLoci base = first.genotypes.shared(first.handles[0]);
    findCommon(deme.blocks, base);
    SharedLoci shared = base.extendedBy(common);

    for (CloneBlock block : deme.blocks) {
      for (int row = 0; row < block.size(); row++) {
        block.handles[row] = block.genotypes.addRebased(block.handles[row], shared, scratch);
      }
      block.genotypes.retain(block.handles, block.size(), scratch);
    }
  }

  /** Finds the loci at which all clones differ from a base, and returns those of the first. */
  private int findCommon(List<CloneBlock> blocks, SharedLoci base) {
    common.clear();
    if (!blocks.isEmpty()) {
      blocks.get(0).genotypes.differences(blocks.get(0).handles[0], base, common);
    }
    int candidates = common.size();
    // One clone of each block first: distant relatives rule out the most.
    for (CloneBlock block : blocks) {
      narrow(block, 0, base);
    }
    for (CloneBlock block : blocks) {
      for (int row = 1; row < block.size() && common.size() > 0; row++) {
        narrow(block, row, base);
      }
    }
    return candidates;
  }

  private void narrow(CloneBlock block, int row, SharedLoci base) {
    int kept = 0;
    for (int i = 0; i < common.size(); i++) {
      long locus = common.get(i);
      if (block.genotypes.differs(block.handles[row], locus) != base.contains(locus)) {
        common.set(kept++, locus);
      }
    }
    common.truncate(kept);
  }
}
