package ratchet.engine.internal.clones.mutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ratchet.engine.LocusValues;
import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.MutatedRanks;
import ratchet.engine.internal.clones.genotype.ReferenceGenome;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneDeme;
import ratchet.engine.internal.clones.population.CloneWriter;
import ratchet.engine.internal.mutation.LocusHazards;
import ratchet.engine.internal.mutation.MutationRates;
import ratchet.engine.internal.random.Exponentials;
import ratchet.engine.internal.random.Lottery;
import ratchet.engine.internal.random.RandomStream;

/**
 * Mutates each locus of each member independently, at a cost that follows the distinct mutants and
 * not their number.
 *
 * <p>A clone's sites are the L loci, which may mutate, and then its mutated loci, which may revert.
 * Its members walk along the sites as one group, straight to the first at which any is hit. Those
 * hit there split off, and both groups walk on from the next site. A group that reaches the end is
 * a clone. A forward hit on a mutated locus does nothing. Reversions are proposed at the highest v
 * and thinned to that of the locus. Under a mutation factor all hits are proposed somewhat too
 * often, and thinned too.
 */
public final class FiniteSiteMutation implements CloneMutation {
  private final LocusHazards forward;
  private final LocusValues backRate;
  private final double mostBack;
  private final double mostForward;
  private final @Nullable CloneFactors factors;
  private final boolean flips;
  private final int loci;

  /** Present if all loci mutate at one rate, which no factor multiplies. */
  private final @Nullable SingleMutants singles;

  private final Exponentials exponentials;
  private final CloneWriter writer;
  private final HitClones hits;
  private final LocusList changes = new LocusList();

  /** For each change on the way, the group that it left behind: its members, run and site. */
  private long[] waiting = new long[24];

  /** The factor of the clone at hand, and what multiplies the forward hazards for it. */
  private double factor = 1;

  private double scale = 1;

  /** The hazard with which a reversion is proposed. */
  private double backHazard;

  /** The latest hazard whose chance was needed, and that chance. */
  private double knownHazard;

  private double knownChance;

  /** The hazard before the next hit. */
  private double gap;

  /** Where the group stands. The run after the last of the forward ones is that of reversions. */
  private int run;

  private int site;

  /** The end of that run, the hazard of each of its sites, and that of all later runs. */
  private int runEnd;

  private double hazard;
  private double hazardAfter;

  public FiniteSiteMutation(
      MutationRates.ByLocus rates,
      @Nullable CloneFactors factors,
      RandomStream random,
      CloneWriter writer) {
    this.factors = factors;
    exponentials = new Exponentials(random);
    this.writer = writer;
    hits = new HitClones(exponentials);
    forward = rates.forward();
    backRate = rates.back();
    mostBack = rates.mostBack();
    backHazard = LocusHazards.of(mostBack);
    mostForward =
        factors == null
            ? 0
            : IntStream.range(0, forward.runs()).mapToDouble(forward::chance).max().orElse(0);
    flips = rates.flips();
    loci = (int) forward.start(forward.runs());
    singles =
        forward.runs() == 1 && factors == null
            ? new SingleMutants(loci, forward.hazard(0), backHazard, exponentials, writer)
            : null;
  }

  @Override
  public long mutate(
      CloneBlock block, CloneDeme deme, ReferenceGenome reference, long firstSerial, int stride) {
    double[] ofRows = factors == null ? null : factors.of(block, deme);
    if (ofRows == null) {
      hits.find(block, forward.from(0), backHazard);
    } else {
      hits.find(block, row -> multiplyBy(ofRows[row], block.loads[row]));
    }
    writer.expectMutants(block, hits.rows, hits.found);
    while (singles == null ? hits.any() : singles.takeUntilOther(block, reference, hits)) {
      if (ofRows != null) {
        multiplyBy(ofRows[hits.row()], 0);
      }
      gap = hits.gap();
      site = hits.site;
      walk(block, hits.row(), reference);
    }
    writer.flush(block);
    return firstSerial;
  }

  /** Takes the rates of a factor, and returns the hazard of a member with some load. */
  private double multiplyBy(double next, int load) {
    factor = next;
    scale = factor * excess(factor * mostForward);
    double back = Math.min(1, factor * mostBack);
    backHazard = back * excess(back);
    return scale * forward.from(0) + load * backHazard;
  }

  /** Returns a bound on the ratio of hazard to chance, for all chances up to one of them. */
  private static double excess(double chance) {
    return 1 / Math.max(1.0 / 64, 1 - chance);
  }

  /**
   * Writes the mutants of a clone from the site at hand on, and takes them from its members. It
   * pauses where {@link SingleMutants} can go on.
   */
  private void walk(CloneBlock block, int row, ReferenceGenome reference) {
    int load = block.loads[row];
    long group = block.counts[row];
    enter(0, load);
    while (true) {
      double ahead = group * ((runEnd - site) * hazard + hazardAfter);
      if (gap < ahead) {
        group = hit(block, row, reference, group);
        continue;
      }
      gap -= ahead;
      if (changes.size() == 0) {
        block.counts[row] = group;
        hits.next();
        return;
      }
      if (group > 0) {
        writer.addMutants(block, row, group, changes);
      }
      group = resume(load);
      if (singles != null && run == 0 && changes.size() == 0) {
        block.counts[row] = group;
        hits.pause(site, gap);
        return;
      }
    }
  }

  private void enter(int next, int load) {
    boolean reverting = next == forward.runs();
    run = next;
    runEnd = reverting ? loci + load : (int) forward.end(next);
    hazard = reverting ? backHazard : scale * forward.hazard(next);
    hazardAfter = reverting ? 0 : scale * forward.from(next + 1) + load * backHazard;
  }

  /** Takes a group past its next hit, and returns the group that walks on first. */
  private long hit(CloneBlock block, int row, ReferenceGenome reference, long group) {
    double sites = gap / (group * hazard);
    if (!(sites < runEnd - site)) {
      sites = leaveRun(gap / group, block.loads[row]);
    }
    gap = exponentials.draw();
    if (sites < 0) {
      return group;
    }
    int passed = (int) sites;
    int place = site + passed;
    site = place + 1;
    long others = Math.max(0, group - 1 - (long) ((sites - passed) * group));
    if (place >= loci) {
      long handle = block.handles[row];
      long locus = MutatedRanks.mutatedLocus(reference, block.genotypes, handle, place - loci);
      return thin(group, others, backRate.at(locus), ~locus);
    }
    if (block.carries(row, place, reference)) {
      return flips ? split(group, membersHit(others), ~place) : group;
    }
    return factors == null
        ? split(group, membersHit(others), place)
        : thin(group, others, forward.chance(run), place);
  }

  /** Keeps the proposed hits at a site that its own rate, times the factor, makes. */
  private long thin(long group, long others, double rate, long change) {
    double kept = Math.min(1, Math.min(1, factor * rate) / proposed());
    long changed = Lottery.successes(exponentials.release(), membersHit(others), kept);
    return changed == 0 ? group : split(group, changed, change);
  }

  /** Returns the chance that a hit is proposed for a member, at a site of this run. */
  private double proposed() {
    if (factors == null) {
      return run == forward.runs() ? mostBack : forward.chance(run);
    }
    if (hazard != knownHazard) {
      knownHazard = hazard;
      knownChance = -StrictMath.expm1(-hazard);
    }
    return knownChance;
  }

  /**
   * Moves to the start of the later run that holds a hit at some hazard from here, and returns the
   * sites before it there. Returns -1 without moving if rounding has put it past the last site.
   */
  private double leaveRun(double distance, int load) {
    if (run == forward.runs()) {
      return -1;
    }
    double beyond = Math.max(0, distance - (runEnd - site) * hazard);
    int next = forward.find(run + 1, beyond / scale);
    boolean reverting = next == forward.runs();
    beyond -= scale * (forward.from(run + 1) - forward.from(next));
    double sites = beyond / (reverting ? backHazard : scale * forward.hazard(next));
    if (!(sites < (reverting ? load : forward.end(next) - forward.start(next)))) {
      return -1;
    }
    enter(next, load);
    site = (int) forward.start(next);
    return sites;
  }

  /** Returns the members hit at a site, given how many others stand behind the first of them. */
  private long membersHit(long others) {
    if (gap >= others * hazard) {
      gap -= others * hazard;
      return 1;
    }
    long rest = Math.max(0, others - 1 - (long) (gap / hazard));
    gap = exponentials.draw();
    return 2 + Lottery.successes(exponentials.release(), rest, proposed());
  }

  private long split(long group, long changed, long change) {
    int at = 3 * changes.size();
    if (at + 3 > waiting.length) {
      waiting = Arrays.copyOf(waiting, Capacity.atLeast(at + 3L));
    }
    waiting[at] = group - changed;
    waiting[at + 1] = run;
    waiting[at + 2] = site;
    changes.add(change);
    return changed;
  }

  /** Goes back to the group that the last change left behind. */
  private long resume(int load) {
    changes.truncate(changes.size() - 1);
    int at = 3 * changes.size();
    if (run != waiting[at + 1]) {
      enter((int) waiting[at + 1], load);
    }
    site = (int) waiting[at + 2];
    return waiting[at];
  }
}
