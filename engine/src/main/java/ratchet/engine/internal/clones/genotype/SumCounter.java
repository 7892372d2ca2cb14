package ratchet.engine.internal.clones.genotype;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ratchet.engine.internal.mutation.MutationEffects;

/** Works out sums afresh from genotypes, for each of some parts of the genome. */
public final class SumCounter {
  /** The loci whose effects are looked up together. */
  private static final int BATCH = 128;

  private final LocusList batch = new LocusList();
  private final ReferenceGenome reference;
  private final SumWeigher fitness;
  private final LongToIntFunction partOf;
  private final FitnessSums[] fixed;
  private final FitnessSums[] sumsByPart;

  /** The sums of shared loci. A link has its base's own objects for the parts that it leaves. */
  private final Map<SharedLoci, FitnessSums[]> known = new HashMap<>();

  private SumCounter(
      ReferenceGenome reference,
      SumWeigher fitness,
      LongToIntFunction partOf,
      FitnessSums... fixed) {
    this.reference = reference;
    this.fitness = fitness;
    this.partOf = partOf;
    this.fixed = fixed;
    sumsByPart = Stream.of(fixed).map(FitnessSums::copy).toArray(FitnessSums[]::new);
  }

  public static SumCounter ofAllLoci(ReferenceGenome reference, int set, SumWeigher fitness) {
    return new SumCounter(reference, fitness, locus -> 0, reference.sums(set));
  }

  public static SumCounter ofKinds(
      int kinds, MutationEffects effects, ReferenceGenome reference, int set, SumWeigher fitness) {
    FitnessSums[] fixed =
        IntStream.range(0, kinds)
            .mapToObj(kind -> reference.sums(set, kind))
            .toArray(FitnessSums[]::new);
    return new SumCounter(reference, fitness, effects::kind, fixed);
  }

  /** Returns the sums of a genotype, which hold until the next call. */
  public FitnessSums[] count(Genotypes genotypes, long handle) {
    SharedLoci shared = genotypes.shared(handle);
    FitnessSums[] base = of(shared);
    for (int part = 0; part < base.length; part++) {
      sumsByPart[part].set(base[part]);
    }
    for (int i = 0; i < genotypes.length(handle); i++) {
      long locus = genotypes.locus(handle, i);
      toggle(shared, locus, sumsByPart[partOf.applyAsInt(locus)]);
    }
    return sumsByPart;
  }

  /** Makes counting quicker for the first in a range of handles, and returns where those end. */
  public int prepare(Genotypes genotypes, long[] handles, int from, int to) {
    batch.clear();
    int end = from;
    for (; end < to && batch.size() < BATCH; end++) {
      for (int i = 0; i < genotypes.length(handles[end]); i++) {
        batch.add(genotypes.locus(handles[end], i));
      }
    }
    fitness.prepare(batch);
    return end;
  }

  private void toggle(SharedLoci shared, long locus, FitnessSums sums) {
    fitness.apply(reference.isMutated(locus) ^ shared.contains(locus) ? ~locus : locus, sums);
  }

  private FitnessSums[] of(SharedLoci shared) {
    FitnessSums[] own = shared.depth() == 0 ? fixed : known.get(shared);
    if (own == null) {
      FitnessSums[] base = of(shared.base());
      own = base.clone();
      for (long locus : shared.loci()) {
        int part = partOf.applyAsInt(locus);
        own[part] = own[part].equals(base[part]) ? base[part].copy() : own[part];
        toggle(shared.base(), locus, own[part]);
      }
      known.put(shared, own);
    }
    return own;
  }
}
