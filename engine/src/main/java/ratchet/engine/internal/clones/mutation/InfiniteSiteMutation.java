package ratchet.engine.internal.clones.mutation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ratchet.engine.LimitException;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.ReferenceGenome;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.CloneWriter;
import ratchet.engine.internal.mutation.MutationRates;
import ratchet.engine.internal.random.Exponentials;
import ratchet.engine.internal.random.Lottery;
import ratchet.engine.internal.random.RandomStream;
import ratchet.engine.model.Range;

/** Gives each individual a Poisson number of mutations, each at a new locus. */
public final class InfiniteSiteMutation implements CloneMutation {
  private static final double MOST_MUTATIONS = 1e6;

  private final Exponentials exponentials;
  private final CloneWriter writer;
  private final HitClones hits;
  private final int kinds;
  private final double plainRate;
  private final @Nullable CloneFactors factors;
  private final Lottery byRate = new Lottery();
  private final Lottery.Winners addMutation = this::addMutation;
  private final LocusList changes = new LocusList();

  /** The mean number of mutations of a member of the clone at hand. */
  private double rate;

  private long serial;
  private int stride;

  public InfiniteSiteMutation(
      MutationRates.ByKind byKind,
      @Nullable CloneFactors factors,
      RandomStream random,
      CloneWriter writer) {
    double[] rates = byKind.means().stream().mapToDouble(mean -> mean).toArray();
    this.factors = factors;
    exponentials = new Exponentials(random);
    this.writer = writer;
    hits = new HitClones(exponentials);
    kinds = rates.length;
    plainRate = Arrays.stream(rates).reduce(0, Double::sum);
    byRate.reset(kinds);
    for (int kind = 0; kind < kinds; kind++) {
      byRate.set(kind, rates[kind]);
    }
  }

  @Override
  public long mutate(
      CloneBlock block, CloneDeme deme, ReferenceGenome reference, long firstSerial, int stride) {
    serial = firstSerial;
    this.stride = stride;
    double[] factor = factors == null ? null : factors.of(block, deme);
    if (factor == null) {
      hits.find(block, plainRate, 0);
    } else {
      hits.find(block, row -> factor[row] * plainRate);
    }
    writer.expectMutants(block, hits.rows, hits.found);
    for (; hits.any(); hits.next()) {
      int row = hits.row();
      rate = factor == null ? plainRate : checked(factor[row]);
      long left = block.counts[row];
      for (double gap = hits.gap(); gap < left * rate; ) {
        long passed = Math.min(left, (long) (gap / rate) + 1);
        left -= passed;
        gap = mutateOne(block, row, Math.min(rate, passed * rate - gap));
      }
    }
    writer.flush(block);
    return serial;
  }

  private double checked(double factor) {
    if (factor * plainRate > MOST_MUTATIONS) {
      throw new LimitException(
          "a mutation factor of "
              + Range.text(factor)
              + " gives an offspring more than a million new mutations; bound it with min()");
    }
    return factor * plainRate;
  }

  /** Finishes a member that has been hit, and returns the gap from its end to the next hit. */
  private double mutateOne(CloneBlock block, int row, double rest) {
    changes.clear();
    double gap = -rest;
    do {
      if (kinds == 1) {
        addMutation(0, 1);
      } else {
        byRate.deal(exponentials.release(), 1, 1, addMutation);
      }
      gap += exponentials.draw();
    } while (gap < 0);
    block.counts[row]--;
    if (changes.size() == 1) {
      writer.addMutant(block, row, changes.get(0));
    } else {
      writer.addMutants(block, row, 1, changes);
    }
    return gap;
  }

  private void addMutation(int kind, long one) {
    changes.add(Math.addExact(Math.multiplyExact(serial, kinds), kind));
    serial += stride;
  }
}
