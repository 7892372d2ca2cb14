package ratchet.engine.internal.step;

import ratchet.engine.internal.genome.Spare;
import ratchet.engine.internal.mutation.Mutation;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.LoadCounter;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.internal.selection.Fitness;
import ratchet.engine.internal.selection.ParentSampler;

/** One thread's tools for raising a block of offspring. All of them draw on its one stream. */
public final class Nursery {
  private final RandomStream random;
  private final Fitness fitness;
  private final ParentSampler sampler;
  private final Mutation mutation;
  private final Spare spare = new Spare();
  private final LoadCounter counter;

  /** Creates the tools. */
  public Nursery(Rules rules, RandomStream random) {
    this.random = random;
    int blockSize = rules.layout().blockSize();
    fitness = rules.fitness().get();
    sampler = new ParentSampler(fitness, random, blockSize);
    mutation = rules.mutation().apply(random);
    counter = new LoadCounter(random.kernels(), blockSize);
  }

  /** Returns the thread's stream. */
  public RandomStream random() {
    return random;
  }

  /** Returns the thread's fitness. */
  public Fitness fitness() {
    return fitness;
  }

  /** Returns the thread's sampler of parents. */
  public ParentSampler sampler() {
    return sampler;
  }

  /** Replaces a block's individuals with offspring of theirs, and returns the parents. */
  public short[] reproduce(Block block, int offspring) {
    short[] parents = sampler.draw(block, offspring);
    block.genomes().keep(parents, offspring, spare);
    return parents;
  }

  /** Adds offspring of another block's individuals, and returns the parents. */
  public short[] adopt(Block block, Block source, int offspring) {
    short[] parents = sampler.draw(source, offspring);
    block.genomes().append(source.genomes(), parents, offspring, spare);
    return parents;
  }

  /** Mutates a block's genomes. */
  public void mutate(Block block) {
    mutation.apply(block.genomes());
  }

  /** Counts a block's loads and weighs its individuals, while it is still in the cache. */
  public void survey(Block block) {
    fitness.weigh(block, counter);
  }
}
