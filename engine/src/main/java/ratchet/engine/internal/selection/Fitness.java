package ratchet.engine.internal.selection;

import java.util.function.Supplier;
import ratchet.engine.Model;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.LoadCounter;

/**
 * How a genome sets fitness. An instance belongs to one thread.
 *
 * <p>Absolute fitness under- and overflows at high loads, so individuals are compared by a score:
 * any number that rises with fitness.
 */
public interface Fitness {
  /** Prepares the fitness of a model, and returns a maker of one instance for each thread. */
  static Supplier<Fitness> of(Model model, int blockSize) {
    if (model.selection().isUniform()) {
      return () -> new LoadFitness(model.selection().at(0), model.epistasis());
    }
    LocusEffects effects = LocusEffects.of(model.selection(), model.loci());
    return () -> new LocusFitness(effects, blockSize);
  }

  /** Has a block's loads counted, and gives it its weights. */
  void weigh(Block block, LoadCounter counter);

  /** Returns the score of one individual. */
  double score(Genomes genomes, int individual);

  /** Returns the fitness at a score relative to that at a living score that is no lower. */
  double ratio(double score, double best);

  /** Returns the natural logarithm of the absolute fitness at a living score. */
  double logFitness(double score);
}
