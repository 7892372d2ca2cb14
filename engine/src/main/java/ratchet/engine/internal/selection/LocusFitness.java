package ratchet.engine.internal.selection;

import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.population.Block;

/** Fitness as the product of 1 - s_i over the mutated loci. */
final class LocusFitness implements Fitness {
  private final LocusEffects effects;
  private final double[] scores;

  LocusFitness(LocusEffects effects, int blockSize) {
    this.effects = effects;
    scores = new double[blockSize];
  }

  @Override
  public void weigh(Block block, int[] loads) {
    int size = block.size();
    block.genomes().scores(effects, scores);
    double best = Block.DEAD;
    for (int i = 0; i < size; i++) {
      if (scores[i] > best) {
        best = scores[i];
      }
    }
    float[] weights = block.weights();
    double sum = 0;
    for (int i = 0; i < size && best != Block.DEAD; i++) {
      double weight = effects.ratio(scores[i], best);
      weights[i] = Fitness.rounded(weight);
      sum += weight;
    }
    block.weighed(best, sum);
  }

  @Override
  public double score(Genomes genomes, int individual) {
    return effects.score(genomes.words(), genomes.offset(individual));
  }

  @Override
  public double ratio(double score, double best) {
    return effects.ratio(score, best);
  }

  @Override
  public double logFitness(double score) {
    return effects.logFitness(score);
  }
}
