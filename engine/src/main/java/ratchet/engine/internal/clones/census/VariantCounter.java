package ratchet.engine.internal.clones.census;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.Arrays;
import ratchet.engine.Polymorphism;
import ratchet.engine.Variants;
import ratchet.engine.internal.clones.genotype.SharedLoci;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.ClonePopulation;
import ratchet.engine.internal.mutation.MutationEffects;

/** Counts the carriers of each locus, reading every shared list once. */
public final class VariantCounter {
  private final Long2LongOpenHashMap carriers = new Long2LongOpenHashMap();

  private final ClonePopulation population;
  private final MutationEffects effects;

  public VariantCounter(ClonePopulation population, MutationEffects effects) {
    this.population = population;
    this.effects = effects;
    countDifferences();
  }

  /** Counts the carriers of one locus alone. */
  public static long carriers(ClonePopulation population, long locus) {
    long differing = 0;
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        differing += block.genotypes.differs(block.handles[row], locus) ? block.counts[row] : 0;
      }
    }
    return population.reference.isMutated(locus) ? population.members() - differing : differing;
  }

  /** Lists all variants. Call this or {@link #polymorphism}, once. */
  public Variants variants() {
    return withReference(population.reference.mutated().toArray());
  }

  /** Reads only those mutations of the reference that some clone lacks, and counts the others. */
  public Polymorphism polymorphism(int kinds) {
    long[] lacked =
        carriers.keySet().longStream().filter(population.reference::isMutated).toArray();
    long[] fixed = new long[kinds];
    Arrays.setAll(fixed, kind -> population.reference.sums(0, kind).load);
    Arrays.stream(lacked).forEach(locus -> fixed[effects.kind(locus)]--);
    return Polymorphism.of(withReference(lacked), fixed);
  }

  private Variants withReference(long[] mutated) {
    for (long locus : mutated) {
      carriers.put(locus, population.members() - carriers.get(locus));
    }
    long[] loci = carriers.keySet().longStream().filter(at -> carriers.get(at) > 0).toArray();
    Arrays.sort(loci);
    return Variants.of(
        population.members(),
        loci,
        Arrays.stream(loci).map(carriers::get).toArray(),
        Arrays.stream(loci).mapToDouble(effects::selection).toArray(),
        Arrays.stream(loci).mapToInt(effects::kind).toArray());
  }

  /** Counts for each locus the individuals that differ from the reference. */
  private void countDifferences() {
    Object2LongOpenHashMap<SharedLoci> sharers = new Object2LongOpenHashMap<>();
    for (CloneBlock block : population.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        long handle = block.handles[row];
        SharedLoci shared = block.genotypes.shared(handle);
        for (int i = 0; i < block.genotypes.length(handle); i++) {
          toggle(shared, block.genotypes.locus(handle, i), block.counts[row]);
        }
        for (SharedLoci link = shared; link.depth() > 0; link = link.base()) {
          sharers.addTo(link, block.counts[row]);
        }
      }
    }
    for (SharedLoci link : sharers.keySet()) {
      long members = sharers.getLong(link);
      for (long locus : link.loci()) {
        toggle(link.base(), locus, members);
      }
    }
  }

  private void toggle(SharedLoci base, long locus, long members) {
    carriers.addTo(locus, base.contains(locus) ? -members : members);
  }
}
