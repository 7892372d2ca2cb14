package ratchet.engine.internal.clones.population;

import java.util.List;
import java.util.Objects;
import ratchet.engine.internal.arrays.Ranges;
import ratchet.engine.internal.clones.genotype.LocusList;

/** Finds the clones and individuals of one generation by their numbers. */
public final class CloneIndex {
  private final ClonePopulation population;
  private final List<CloneBlock> blocks;
  private final int[] demes;
  private final long[] firstClones;
  private final long[] firstMembers;
  private final LocusList loci = new LocusList();

  /** The first member of each clone, within its block; made when a block is first asked for. */
  private final long[][] membersBefore;

  public CloneIndex(ClonePopulation population) {
    this.population = population;
    blocks = population.blocks();
    demes = new int[blocks.size()];
    firstClones = new long[blocks.size() + 1];
    firstMembers = new long[blocks.size() + 1];
    membersBefore = new long[blocks.size()][];
    int index = 0;
    for (CloneDeme deme : population.occupied()) {
      for (CloneBlock block : deme.blocks) {
        demes[index] = deme.index;
        firstClones[index + 1] = firstClones[index] + block.size();
        firstMembers[index + 1] = firstMembers[index] + block.members();
        index++;
      }
    }
  }

  public int clones() {
    return Math.toIntExact(firstClones[blocks.size()]);
  }

  public long count(int clone) {
    int index = blockOf(clone);
    return blocks.get(index).counts[(int) (clone - firstClones[index])];
  }

  public int deme(int clone) {
    return demes[blockOf(clone)];
  }

  public long[] cloneLoci(int clone) {
    int index = blockOf(clone);
    return mutatedLoci(blocks.get(index), (int) (clone - firstClones[index]));
  }

  public long[] individualLoci(long individual) {
    Objects.checkIndex(individual, population.members());
    int index = Ranges.find(firstMembers, 0, blocks.size(), individual);
    CloneBlock block = blocks.get(index);
    if (membersBefore[index] == null) {
      long[] before = new long[block.size()];
      for (int row = 1; row < before.length; row++) {
        before[row] = before[row - 1] + block.counts[row - 1];
      }
      membersBefore[index] = before;
    }
    long place = individual - firstMembers[index];
    return mutatedLoci(block, Ranges.find(membersBefore[index], 0, block.size(), place));
  }

  private int blockOf(int clone) {
    return Ranges.find(firstClones, 0, blocks.size(), Objects.checkIndex(clone, clones()));
  }

  private long[] mutatedLoci(CloneBlock block, int row) {
    LocusList fixed = population.reference.mutated();
    block.genotypes.differences(block.handles[row], loci);
    loci.toggle(fixed.elements(), 0, fixed.size());
    return loci.toArray();
  }
}
