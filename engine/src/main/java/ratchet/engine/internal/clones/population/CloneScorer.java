package ratchet.engine.internal.clones.population;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import ratchet.engine.internal.clones.genotype.FitnessSums;
import ratchet.engine.internal.clones.genotype.Genotypes;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.ReferenceGenome;
import ratchet.engine.internal.clones.genotype.SumCounter;
import ratchet.engine.internal.clones.genotype.SumWeigher;
import ratchet.engine.internal.fitness.Columns;
import ratchet.engine.internal.mutation.MutationEffects;
import ratchet.engine.model.Epoch;

/**
 * Gives clones their sums and their weights under the effects of an epoch. It keeps the sums for
 * the other effects of a cycle up to date too, so that a change needs only new weights. One for
 * each thread.
 */
public final class CloneScorer {
  private final List<SumWeigher> sets;
  private final int set;
  private final SumWeigher fitness;
  private final CloneWeights weights;

  /** Room for each set of sums. */
  private final FitnessSums[] sums;

  /**
   * Prepares an epoch.
   *
   * @param sets the effects for which records keep sums
   * @param set which of them holds
   * @param generation tells that of the clones that are weighed
   */
  public CloneScorer(Epoch epoch, List<SumWeigher> sets, int set, LongSupplier generation) {
    this.sets = sets;
    this.set = set;
    fitness = sets.get(set);
    sums = sets.stream().map(SumWeigher::newSums).toArray(FitnessSums[]::new);
    weights =
        epoch.formulas().fitness().isPresent()
            ? new FormulaWeights(epoch, fitness, set, generation)
            : new ProductWeights(fitness, set, sets.size() > 1);
  }

  /** Returns what fills the columns of one of the epoch's formulas. */
  public CloneColumns filling(Columns columns) {
    return new CloneColumns(columns, fitness, set);
  }

  public SumWeigher fitness() {
    return fitness;
  }

  /** Has the reference keep the sums that {@link #counters} start from. */
  public void score(ReferenceGenome reference) {
    reference.score(sets);
  }

  /** Returns what counts each set of sums afresh, until the reference changes. */
  public List<SumCounter> counters(ReferenceGenome reference) {
    return IntStream.range(0, sets.size())
        .mapToObj(each -> SumCounter.ofAllLoci(reference, each, sets.get(each)))
        .toList();
  }

  /** Returns what counts the sums of each kind, until the reference changes. */
  public SumCounter kindCounter(int kinds, MutationEffects effects, ReferenceGenome reference) {
    return SumCounter.ofKinds(kinds, effects, reference, set, fitness);
  }

  /** Works out the sums of a block's clones afresh from their loci. */
  public static void count(CloneBlock block, List<SumCounter> counters) {
    for (int each = 0; each < counters.size(); each++) {
      SumCounter counter = counters.get(each);
      for (int row = 0; row < block.size(); ) {
        for (int end = counter.prepare(block.genotypes, block.handles, row, block.size());
            row < end;
            row++) {
          FitnessSums counted = counter.count(block.genotypes, block.handles[row])[0];
          block.genotypes.writeSums(block.handles[row], each, counted);
          block.loads[row] = counted.load;
        }
      }
    }
  }

  /** Weighs the clones of a block that are new from some row on, and the others if they need it. */
  public void weigh(CloneBlock block, int firstNew, CloneDeme deme) {
    weights.weigh(block, weights.haveChanged(deme) ? 0 : firstNew, deme);
  }

  /** Returns the logarithm of a deme's summed absolute fitness divided by a number. */
  public double logFitness(CloneDeme deme, long divisor) {
    return StrictMath.log(deme.totalWeight() / divisor) + weights.logUnit(deme);
  }

  /** Gives a deme a unit that suits these effects. */
  public void guessUnit(CloneDeme deme) {
    weights.guessUnit(deme);
  }

  /** Sums up a deme's blocks, and changes its unit if fitness has moved far from it. */
  void tally(CloneDeme deme) {
    deme.tally();
    if (deme.needsUnit()) {
      weights.chooseUnit(deme);
      for (CloneBlock block : deme.blocks) {
        weigh(block, 0, deme);
        block.tally();
      }
      deme.tally();
    }
  }

  /** Writes the sums of a new record, which differs from a clone by some changes. */
  void inherit(Genotypes into, long handle, CloneBlock block, int row, LocusList changes) {
    for (int each = 0; each < sums.length; each++) {
      FitnessSums own = block.readSums(row, each, sums[each]);
      SumWeigher weigher = sets.get(each);
      for (int i = 0; i < changes.size(); i++) {
        weigher.apply(changes.get(i), own);
      }
      into.writeSums(handle, each, own);
    }
  }
}
