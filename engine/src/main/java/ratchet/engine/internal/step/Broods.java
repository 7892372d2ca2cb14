package ratchet.engine.internal.step;

import java.util.concurrent.atomic.AtomicLongArray;
import ratchet.engine.internal.demography.Births;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.BlockCounts;
import ratchet.engine.internal.population.Extent;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.population.Population;
import ratchet.engine.internal.random.Binomial;
import ratchet.engine.internal.random.Purpose;
import ratchet.engine.internal.random.RandomStream;

/**
 * Selection among blocks. A deme's residents are one multinomial over its blocks, so a block's
 * brood rarely matches its room. Each block keeps what fits, and the surpluses, laid end to end,
 * fill the shortfalls.
 *
 * <p>Blocks are replaced in place. One with a surplus must therefore wait until that is taken, and
 * is raised after all the others.
 */
final class Broods {
  /** Up to about this many blocks stay in a cache from one generation to the next. */
  private static final int CACHED_BLOCKS = 64;

  private final Population population;
  private final Layout layout;
  private final Crew crew;
  private final long[] groupBroods;
  private final int[] kept;
  private final BlockCounts surplus;
  private final BlockCounts shortfall;
  private final AtomicLongArray untaken;

  Broods(Population population, Crew crew) {
    this.population = population;
    this.crew = crew;
    layout = population.layout();
    groupBroods = new long[layout.groups()];
    kept = new int[layout.blocks()];
    surplus = new BlockCounts(population);
    shortfall = new BlockCounts(population);
    untaken = new AtomicLongArray(layout.blocks());
  }

  void draw(long generation, Births births, Shares shares, RandomStream random) {
    if (!compete()) {
      return;
    }
    Extent extent = population.extent();
    for (int deme = 0; deme < layout.demes(); deme++) {
      long left = births.residents(deme);
      for (int group = layout.firstGroup(deme); group < extent.endGroup(deme); group++) {
        groupBroods[group] = Binomial.draw(random, left, shares.ofGroup(group));
        left -= groupBroods[group];
      }
    }
    crew.workers()
        .forEach(
            extent.groups(),
            (thread, rank) -> drawGroup(thread, extent.group(rank), generation, births, shares));
    surplus.sumAll();
    shortfall.sumAll();
  }

  /** Returns whether a deme has several blocks in use. A lone one has all of its residents. */
  boolean compete() {
    return population.extent().blocksPerDeme() > 1;
  }

  /** Tells, for blocks that {@link #compete}, whether one must wait for the others. */
  boolean hasSurplus(int block) {
    return surplus.get(block) > 0;
  }

  /** Replaces a block's individuals with its resident offspring. */
  void inherit(int index, Births births, Nursery nursery) {
    int deme = layout.demeOf(index);
    if (compete()) {
      if (population.extent().blocks() > CACHED_BLOCKS) {
        population.block(index).genomes().fetch();
      }
      crew.workers().await(() -> untaken.get(index) == 0);
      reproduce(index, kept[index], nursery);
      adopt(index, deme, nursery);
    } else {
      reproduce(index, (int) births.residents(deme), nursery);
    }
  }

  private void reproduce(int index, int count, Nursery nursery) {
    population.born(index, index, nursery.reproduce(population.block(index), count), count);
  }

  private void adopt(int index, int deme, Nursery nursery) {
    Block block = population.block(index);
    long end = shortfall.start(index) + shortfall.get(index);
    for (long position = shortfall.start(index); position < end; ) {
      int source = surplus.find(deme, position);
      int count = (int) (Math.min(end, surplus.start(source) + surplus.get(source)) - position);
      population.born(index, source, nursery.adopt(block, population.block(source), count), count);
      untaken.addAndGet(source, -count);
      position += count;
    }
  }

  private void drawGroup(int thread, int group, long generation, Births births, Shares shares) {
    RandomStream random = crew.random(thread);
    int from = layout.firstBlock(group);
    int to = population.extent().endBlock(group);
    if (to - from > 1) {
      random.seek(generation, Purpose.BROODS, group); // a lone block's share is certain
    }
    long residents = births.residents(layout.demeOfGroup(group));
    long left = groupBroods[group];
    for (int block = from; block < to; block++) {
      long brood = Binomial.draw(random, left, shares.ofBlock(block));
      left -= brood;
      int room = layout.held(block, residents);
      kept[block] = (int) Math.min(brood, room);
      surplus.set(block, brood - kept[block]);
      shortfall.set(block, room - kept[block]);
      untaken.setPlain(block, brood - kept[block]);
    }
    surplus.sumGroup(group);
    shortfall.sumGroup(group);
  }
}
