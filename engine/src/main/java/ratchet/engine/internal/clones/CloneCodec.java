package ratchet.engine.internal.clones;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.SharedLoci;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.internal.codec.NumberInput;
import ratchet.engine.internal.codec.NumberOutput;
import ratchet.engine.model.Feature;
import ratchet.engine.model.FiniteGenome;
import ratchet.engine.model.GenomeModel;
import ratchet.engine.model.Timeline;

/**
 * Saves and restores a population. The numbers are the format, the generation, its scheduled size,
 * the next serial number, the reference, and then each deme's unit and blocks. A clone is its
 * count, its shared loci and its own. Shared loci are written where they first occur, and named by
 * a number after that. Loads and fitness are not stored, so they cannot disagree with the loci.
 */
final class CloneCodec {
  private static final int FORMAT = 1;
  private static final long MAX_SERIAL = Long.MAX_VALUE / 2;

  private final CloneRules rules;
  private final ClonePopulation population;
  private final boolean hasFormula;

  private final Object2IntOpenHashMap<SharedLoci> written = new Object2IntOpenHashMap<>();
  private final List<SharedLoci> read = new ArrayList<>(List.of(SharedLoci.NONE));
  private final LocusList loci = new LocusList();

  /** The first number that is no locus. */
  private long locusLimit;

  /** Prepares one call of {@link #write} or {@link #read}. */
  CloneCodec(CloneRules rules, ClonePopulation population) {
    this.rules = rules;
    this.population = population;
    hasFormula =
        rules.model().has(Feature.LOAD_FORMULA) || rules.model().has(Feature.FITNESS_FORMULA);
  }

  void write(NumberOutput out) throws IOException {
    out.write(FORMAT);
    out.write(population.generation);
    out.write(rules.model().timeline().size(population.generation));
    out.write(population.nextMutation);
    LocusList fixed = population.reference.mutated();
    writeLoci(out, fixed.size(), fixed::get);
    for (CloneDeme deme : population.demes) {
      out.write(deme.unit.load);
      out.write(deme.unit.coarse);
      out.write(deme.unit.fine);
      if (hasFormula) {
        out.write(Double.doubleToRawLongBits(deme.logUnit));
      }
      out.write(deme.blocks.size());
      for (CloneBlock block : deme.blocks) {
        writeBlock(out, block);
      }
    }
  }

  /** Fills an empty population, which is then yet to be scored. */
  void read(NumberInput in) throws IOException {
    Timeline timeline = rules.model().timeline();
    GenomeModel genome = rules.model().genome();
    in.read("the format", FORMAT, FORMAT);
    population.generation = in.read("the generation", 0, Long.MAX_VALUE / 2);
    long scheduled = timeline.size(population.generation);
    in.read("the scheduled size", scheduled, scheduled);
    int kinds = genome.kinds().count();
    population.nextMutation = in.read("the next mutation", 0, MAX_SERIAL / kinds);
    locusLimit =
        genome instanceof FiniteGenome finite ? finite.loci() : population.nextMutation * kinds;
    population.reference.toggle(readLoci(in).toArray());
    long members = 0;
    for (CloneDeme deme : population.demes) {
      members += readDeme(in, deme, timeline.size(deme.index, population.generation));
    }
    boolean alwaysFull =
        timeline.demes() == 1 && timeline.epoch(population.generation).fecundity().isEmpty();
    if (alwaysFull && members != 0 && members != scheduled) {
      throw NumberInput.damaged("it has " + members + " individuals, too few");
    }
  }

  private void writeBlock(NumberOutput out, CloneBlock block) throws IOException {
    out.write(block.size());
    for (int row = 0; row < block.size(); row++) {
      long handle = block.handles[row];
      out.write(block.counts[row]);
      writeShared(out, block.genotypes.shared(handle));
      writeLoci(out, block.genotypes.length(handle), i -> block.genotypes.locus(handle, i));
    }
  }

  /** Writes 1 for no shared loci, a higher number for known ones, or 0 and then new ones. */
  private void writeShared(NumberOutput out, SharedLoci shared) throws IOException {
    int number = shared.depth() == 0 ? 1 : written.getInt(shared);
    out.write(number);
    if (number == 0) {
      writeShared(out, shared.base());
      writeLoci(out, shared.loci().length, i -> shared.loci()[i]);
      written.put(shared, written.size() + 2);
    }
  }

  private static void writeLoci(NumberOutput out, int length, IntToLongFunction locus)
      throws IOException {
    out.write(length);
    long previous = -1;
    for (int i = 0; i < length; i++) {
      out.write(locus.applyAsLong(i) - previous);
      previous = locus.applyAsLong(i);
    }
  }

  /** Returns the members that it has read. */
  private long readDeme(NumberInput in, CloneDeme deme, long scheduled) throws IOException {
    deme.unit.load = (int) in.read("a load", 0, Math.min(Integer.MAX_VALUE, locusLimit));
    deme.unit.coarse = in.read();
    deme.unit.fine = in.read();
    deme.logUnit = hasFormula ? Double.longBitsToDouble(in.read()) : 0;
    if (!Double.isFinite(deme.logUnit)) {
      throw NumberInput.damaged("a deme has no unit of fitness");
    }

    long room = scheduled;
    for (long blocks = in.read("the number of blocks", 0, room); blocks > 0; blocks--) {
      CloneBlock block = rules.blocks().newBlock();
      for (long rows = in.read("a block's size", 1, rules.blocks().full()); rows > 0; rows--) {
        long count = in.read("a clone's size", 1, room);
        room -= count;
        block.add(count, readShared(in, 0), readLoci(in));
      }
      population.settle(deme, block);
    }
    return scheduled - room;
  }

  private SharedLoci readShared(NumberInput in, int above) throws IOException {
    int least = above < SharedLoci.MAX_DEPTH ? 0 : 1;
    int number = (int) in.read("the number of a shared list", least, read.size());
    if (number > 0) {
      return read.get(number - 1);
    }
    SharedLoci shared = new SharedLoci(readShared(in, above + 1), readLoci(in).toArray());
    if (shared.depth() > SharedLoci.MAX_DEPTH) {
      throw NumberInput.damaged("shared lists are nested too deeply");
    }
    read.add(shared);
    return shared;
  }

  private LocusList readLoci(NumberInput in) throws IOException {
    loci.clear();
    long locus = -1;
    for (long length = in.read("the length of a list", 0, locusLimit); length > 0; length--) {
      locus += in.read("the step to a locus", 1, locusLimit - 1 - locus);
      loci.add(locus);
    }
    return loci;
  }
}
