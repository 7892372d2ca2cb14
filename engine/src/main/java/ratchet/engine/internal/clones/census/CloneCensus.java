package ratchet.engine.internal.clones.census;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ratchet.engine.Census;
import ratchet.engine.internal.clones.genotype.FitnessSums;
import ratchet.engine.internal.clones.genotype.SumCounter;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.internal.clones.population.CloneScorer;
import ratchet.engine.internal.fitness.LoadHistogram;
import ratchet.engine.internal.fitness.LogSum;
import ratchet.engine.internal.mutation.MutationEffects;

/** Counts the individuals at each load. */
public final class CloneCensus {
  /** Loads this close to the smallest are counted in an array. */
  private static final int NEAR = 256;

  private final ClonePopulation population;
  private final CloneScorer scorer;
  private final MutationEffects effects;

  public CloneCensus(ClonePopulation population, CloneScorer scorer, MutationEffects effects) {
    this.population = population;
    this.scorer = scorer;
    this.effects = effects;
  }

  public Census ofDemes(List<CloneDeme> demes) {
    long members = demes.stream().mapToLong(CloneDeme::members).sum();
    int least = demes.stream().mapToInt(CloneDeme::minLoad).min().orElse(0);
    long[] near = new long[members == 0 ? 0 : NEAR];
    Int2LongOpenHashMap counts = new Int2LongOpenHashMap();
    LogSum meanFitness = new LogSum();
    for (CloneDeme deme : demes) {
      for (CloneBlock block : deme.blocks) {
        for (int row = 0; row < block.size(); row++) {
          int excess = block.loads[row] - least;
          if (excess < NEAR) {
            near[excess] += block.counts[row];
          } else {
            counts.addTo(block.loads[row], block.counts[row]);
          }
        }
      }
      meanFitness.add(scorer.logFitness(deme, Math.max(1, members)), 1);
    }
    for (int excess = 0; excess < near.length; excess++) {
      if (near[excess] > 0) {
        counts.put(least + excess, near[excess]);
      }
    }
    return census(counts, meanFitness.log(1));
  }

  public List<Census> ofKinds(int kinds) {
    SumCounter counter = scorer.kindCounter(kinds, effects, population.reference);
    List<Int2LongOpenHashMap> counts =
        Stream.generate(Int2LongOpenHashMap::new).limit(kinds).toList();
    List<LogSum> fitnesses = Stream.generate(LogSum::new).limit(kinds).toList();
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        FitnessSums[] sums = counter.count(block.genotypes, block.handles[row]);
        for (int kind = 0; kind < kinds; kind++) {
          counts.get(kind).addTo(sums[kind].load, block.counts[row]);
          fitnesses.get(kind).add(scorer.fitness().logFitness(sums[kind]), block.counts[row]);
        }
      }
    }
    return IntStream.range(0, kinds)
        .mapToObj(kind -> census(counts.get(kind), fitnesses.get(kind).log(population.members())))
        .toList();
  }

  /** Looks no further than the first clone at a bound below which none can be. */
  public int minDeleteriousLoad(int bound) {
    int least = Integer.MAX_VALUE;
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size() && least > bound; row++) {
        least = Math.min(least, block.loads[row] - block.genotypes.harmless(block.handles[row]));
      }
    }
    return least;
  }

  private Census census(Int2LongOpenHashMap counts, double logMeanFitness) {
    return LoadHistogram.census(population.generation, counts, logMeanFitness);
  }
}
