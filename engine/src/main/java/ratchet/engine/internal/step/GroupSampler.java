package ratchet.engine.internal.step;

import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.population.Population;
import ratchet.engine.internal.random.Binomial;
import ratchet.engine.internal.random.RandomStream;

/** Draws individuals of one group independently, and deals out their genomes. One per thread. */
final class GroupSampler {
  private final Population population;
  private final Layout layout;
  private final Shares shares;
  private final Nursery nursery;
  private final boolean byFitness;
  private final int width;
  private final long[][] blockWords;
  private int firstBlock;

  /** Each draw is a block of the group in the high half, and a genome's offset in the low one. */
  private long[] draws = new long[0];

  private int dealt;

  GroupSampler(Population population, Shares shares, Nursery nursery, boolean byFitness) {
    this.population = population;
    this.shares = shares;
    this.nursery = nursery;
    this.byFitness = byFitness;
    layout = population.layout();
    width = population.shape().words();
    blockWords = new long[layout.groupSize()][];
  }

  /** Returns the chance that a draw falls in a group, given that it is in no earlier one. */
  double share(int group) {
    if (byFitness) {
      return shares.ofGroup(group);
    }
    long members = members(group);
    return members == 0 ? 0 : (double) members / membersFrom(group);
  }

  /** Makes some draws, in random order. */
  void draw(int group, int count) {
    if (draws.length < count) {
      draws = new long[count + count / 8];
    }
    firstBlock = layout.firstBlock(group);
    int blocks = layout.firstBlock(group + 1) - firstBlock;
    for (int i = 0; i < blocks; i++) {
      blockWords[i] = population.block(firstBlock + i).genomes().words();
    }
    if (byFitness) {
      drawByFitness(count);
    } else {
      drawUniformly(members(group), count);
    }
    dealt = 0;
  }

  /** Copies the genomes of the next draws to a range of places. */
  void deal(long[] words, int from, int to) {
    int next = dealt;
    for (int at = from * width; at < to * width; at += width) {
      long draw = draws[next++];
      long[] source = blockWords[(int) (draw >>> 32)];
      if (width <= 2) {
        words[at] = source[(int) draw];
        words[at + width - 1] = source[(int) draw + width - 1];
      } else {
        System.arraycopy(source, (int) draw, words, at, width);
      }
    }
    dealt = next;
  }

  private void drawUniformly(int members, int count) {
    for (int i = 0; i < count; i++) {
      int member = nursery.random().below(members);
      int block = member / layout.blockSize();
      Genomes genomes = population.block(firstBlock + block).genomes();
      draws[i] = ((long) block << 32) | genomes.offset(member % layout.blockSize());
    }
  }

  private void drawByFitness(int count) {
    RandomStream random = nursery.random();
    int drawn = 0;
    for (int index = 0; drawn < count; index++) {
      Block block = population.block(firstBlock + index);
      int end =
          drawn + (int) Binomial.draw(random, count - drawn, shares.ofBlock(firstBlock + index));
      while (drawn < end) {
        int batch = Math.min(end - drawn, nursery.sampler().maxDraws());
        shuffleIn(block.genomes(), index, nursery.sampler().draw(block, batch), batch, drawn);
        drawn += batch;
      }
    }
  }

  /** Adds draws by the inside-out form of Fisher and Yates' shuffle. */
  private void shuffleIn(Genomes genomes, long block, short[] parents, int count, int before) {
    RandomStream random = nursery.random();
    long[] list = draws;
    for (int i = 0; i < count; i++) {
      int place = random.below(before + i + 1);
      list[before + i] = list[place];
      list[place] = (block << 32) | genomes.offset(parents[i]);
    }
  }

  private int members(int group) {
    return (int) Math.min(membersFrom(group), (long) layout.groupSize() * layout.blockSize());
  }

  /** Returns the members of a group and of the later groups of its deme. */
  private long membersFrom(int group) {
    long size = population.size(layout.demeOfGroup(group));
    return Math.max(0, size - layout.firstPlace(layout.firstBlock(group)));
  }
}
