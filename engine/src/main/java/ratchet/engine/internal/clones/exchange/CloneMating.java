package ratchet.engine.internal.clones.exchange;

import java.util.List;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.population.BlockSupply;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.internal.clones.population.CloneWriter;
import ratchet.engine.internal.clones.selection.DemeLottery;
import ratchet.engine.internal.clones.upkeep.CloneMerger;
import ratchet.engine.internal.mutation.MutationEffects;
import ratchet.engine.internal.random.Lottery;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.model.Epoch;
import ratchet.engine.model.FiniteGenome;

/**
 * Writes, before mutation, the offspring that cannot stay in their parent's row: immigrants, and
 * those with a mate or a donor. It only reads the parents. Offspring that have come the same way go
 * on as one group, so large clones cost no more than small ones. One for each thread.
 */
public final class CloneMating {
  /** From this many fresh blocks, equal recombinants are merged as they come. */
  private static final int FIRST_MERGE = 32;

  private final double outcrossing;
  private final double transfer;
  private final RandomStream random;
  private final CloneWriter writer;
  private final CloneMerger merger;
  private final BlockSupply supply;
  private final ClonePopulation population;
  private final Stage crossing;
  private final Stage receiving;
  private final CloneBlock recombinant;
  private final LocusList unchanged = new LocusList();
  private int nextMerge;

  public CloneMating(
      Epoch epoch,
      MutationEffects effects,
      ClonePopulation population,
      RandomStream random,
      CloneWriter writer,
      CloneMerger merger,
      BlockSupply supply) {
    this.population = population;
    this.random = random;
    this.writer = writer;
    this.merger = merger;
    this.supply = supply;

    outcrossing = epoch.outcrossing().probability();
    transfer = epoch.transfer().probability();
    crossing = new Stage(new CloneCrossover(epoch, effects, random));
    int loci = epoch.genome() instanceof FiniteGenome genome ? genome.loci() : 1;
    receiving = new Stage(new CloneTransfer(loci, (int) epoch.transfer().tract(), random));
    recombinant = supply.take();
  }

  /** Begins writing offspring that will live in one deme. */
  public void begin() {
    writer.begin(null, null);
    nextMerge = FIRST_MERGE;
  }

  /** Writes offspring of a parent, of which any may outcross or receive a tract. */
  public void breed(Source source, CloneBlock block, int row, long offspring) {
    long outcrossed = Lottery.successes(random, offspring, outcrossing);
    if (outcrossed > 0) {
      outcross(source, block, row, outcrossed);
    }
    mayReceive(source, block, row, offspring - outcrossed);
  }

  /** Writes offspring of a parent that have a mate, of which any may also receive a tract. */
  public void outcross(Source source, CloneBlock block, int row, long offspring) {
    crossing.exchange(
        source.parents(),
        block,
        row,
        offspring,
        (changes, group) -> {
          if (transfer == 0) {
            write(block, row, group, changes);
          } else {
            recombinant.clear();
            writer.addTo(recombinant, block, row, group, changes);
            mayReceive(source, recombinant, 0, group);
          }
        });
  }

  /** Writes offspring of a genotype that receive a tract. */
  public void receive(Source source, CloneBlock block, int row, long offspring) {
    receiving.exchange(
        source.donors(),
        block,
        row,
        offspring,
        (changes, group) -> write(block, row, group, changes));
  }

  private void mayReceive(Source source, CloneBlock block, int row, long offspring) {
    long recipients = Lottery.successes(random, offspring, transfer);
    if (recipients > 0) {
      receive(source, block, row, recipients);
    }
    if (offspring > recipients) {
      writer.add(block, row, offspring - recipients, unchanged);
    }
  }

  private void write(CloneBlock block, int row, long offspring, LocusList changes) {
    writer.add(block, row, offspring, changes);
    if (writer.freshBlocks() >= nextMerge) {
      List<CloneBlock> blocks = writer.interrupt();
      int before = blocks.size();
      merger.merge(blocks, null);
      supply.packings(blocks).forEach(BlockSupply::pack);
      supply.reclaim(blocks);
      nextMerge = Math.max(FIRST_MERGE, (2 * blocks.size() < before ? 2 : 8) * blocks.size());
    }
  }

  /** The deme that an offspring's parents and its donor come from. */
  public record Source(DemeLottery parents, DemeLottery donors) {}

  /** Takes the offspring that have changed alike. */
  @FunctionalInterface
  private interface Outcomes {
    void take(LocusList changes, long group);
  }

  /** One kind of exchange, with the lists that it works in. */
  private final class Stage {
    private final CloneExchange way;
    private final LocusList differing = new LocusList();
    private final LocusList taken = new LocusList();
    private final LocusList changes = new LocusList();

    /** The offspring that their partners have left as they were. */
    private long same;

    Stage(CloneExchange way) {
      this.way = way;
    }

    void exchange(DemeLottery partners, CloneBlock block, int row, long offspring, Outcomes out) {

      same = 0;
      partners.drawClones(
          random,
          offspring,
          (others, other, pairs) -> {
            block.genotypes.differences(
                block.handles[row], others.genotypes, others.handles[other], differing);
            if (differing.size() == 0) {
              same += pairs;
            } else {
              way.split(differing, pairs, taken, group -> show(block, row, group, out));
            }
          });
      if (same > 0) {
        out.take(unchanged, same);
      }
    }

    private void show(CloneBlock block, int row, long group, Outcomes out) {
      if (taken.size() == 0) {
        same += group;
        return;
      }
      changes.clear();
      for (int i = 0; i < taken.size(); i++) {
        long locus = taken.get(i);
        changes.add(block.carries(row, locus, population.reference) ? ~locus : locus);
      }
      out.take(changes, group);
    }
  }
}
