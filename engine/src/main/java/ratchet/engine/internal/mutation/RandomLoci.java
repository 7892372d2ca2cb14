package ratchet.engine.internal.mutation;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.random.RandomStream;

/**
 * Picks each locus of each individual independently, with that locus's chance. An instance belongs
 * to one thread.
 *
 * <p>At low chances it throws hits. A locus that takes a Poisson number of hits with mean {@code
 * -log(1 - p)} is hit at all with chance exactly p, and a second hit changes nothing.
 */
public interface RandomLoci {
  /** The most hits thrown at a time. */
  int BATCH = 2048;

  /** Gives the picked loci a value. */
  void write(Genomes genomes, boolean value);

  /** Prepares one chance for all loci, and returns a maker of one instance for each thread. */
  static Function<RandomStream, RandomLoci> uniform(Shape shape, double chance) {
    UniformLoci.Recipe recipe = UniformLoci.Recipe.of(shape, chance);
    return random -> new UniformLoci(shape, recipe, random);
  }

  /** Prepares a chance for each locus, and returns a maker of one instance for each thread. */
  static Function<RandomStream, RandomLoci> of(
      Shape shape, boolean uniform, IntToDoubleFunction chance) {
    return uniform ? uniform(shape, chance.applyAsDouble(0)) : WeightedLoci.of(shape, chance);
  }
}
