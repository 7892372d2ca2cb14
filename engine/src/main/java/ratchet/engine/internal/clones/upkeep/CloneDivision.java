package ratchet.engine.internal.clones.upkeep;

import java.util.List;
import ratchet.engine.LocusValues;
import ratchet.engine.internal.clones.population.BlockSupply;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.model.FiniteGenome;
import ratchet.engine.model.GenomeModel;

/**
 * Divides a clone that has several blocks of mutants in a generation into equal clones in blocks of
 * their own, so that threads can share the work. Members are independent, so the law stays as it
 * is. A clone whose mutants would often be alike stays whole, and makes each of them once.
 */
public final class CloneDivision {
  /** The fewest members of a part. */
  private final double smallest;

  /** The most members of a clone that is divided. */
  private final double largest;

  /** Prepares parts that each have at least some number of mutants in a generation. */
  public CloneDivision(GenomeModel genome, int mutants) {
    smallest = mutants / -StrictMath.expm1(-genome.genomicRate());
    largest =
        genome instanceof FiniteGenome finite
            ? mostWithFewRepeats(finite)
            : Double.POSITIVE_INFINITY;
  }

  /** Divides the large clones of a population whose blocks have been tallied. */
  public void divide(ClonePopulation population, BlockSupply supply) {
    if (Math.min(largest, (double) population.members() / 2) < smallest) {
      return;
    }
    for (CloneDeme deme : population.occupied()) {
      for (int index = 0, end = deme.blocks.size(); index < end; index++) {
        CloneBlock block = deme.blocks.get(index);
        if (block.members() >= 2 * smallest) {
          divide(block, deme.blocks, supply);
        }
      }
    }
  }

  /** Leaves the first part in a block, and gives each other one a new block. */
  private void divide(CloneBlock block, List<CloneBlock> blocks, BlockSupply supply) {
    int before = blocks.size();
    int staying = 1;
    for (int row = 0; row < block.size(); row++) {
      if (block.counts[row] >= smallest && block.counts[row] <= largest) {
        for (long parts = (long) (block.counts[row] / smallest); parts > staying; parts--) {
          blocks.add(moveMembers(block, row, block.counts[row] / parts, supply.take()));
        }
        staying = 0;
      }
    }
    if (blocks.size() > before) {
      block.tally();
    }
  }

  private static CloneBlock moveMembers(CloneBlock from, int row, long members, CloneBlock to) {
    from.counts[row] -= members;
    long handle = to.genotypes.addCopy(from.genotypes, from.handles[row]);
    to.add(members, from.weights[row], from.loads[row], handle);
    to.tally();
    return to;
  }

  /** Returns the members among which a mutation has a quarter of a twin on average. */
  private static double mostWithFewRepeats(FiniteGenome genome) {
    LocusValues u = genome.forwardRate();
    double squares = 0;
    for (int locus = 0, end; locus < genome.loci(); locus = end) {
      end = (int) Math.min(genome.loci(), u.runEnd(locus));
      squares += (end - locus) * u.at(locus) * u.at(locus);
    }
    return squares == 0 ? 0 : genome.genomicRate() / (4 * squares);
  }
}
