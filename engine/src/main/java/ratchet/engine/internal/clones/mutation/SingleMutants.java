package ratchet.engine.internal.clones.mutation;

import ratchet.engine.internal.clones.genotype.ReferenceGenome;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.CloneWriter;
import ratchet.engine.internal.clones.population.WaitingMutants;
import ratchet.engine.internal.random.Exponentials;

/**
 * Takes the unchanged members of clones past the commonest sort of hit: one member gains a
 * mutation, and has no other. That is the arithmetic of {@link FiniteSiteMutation} for loci of one
 * rate, but in doubles throughout, which are exact for members and sites and save converting.
 */
final class SingleMutants {
  /** A hazard times this is beyond the rounding error of any way to work it out. */
  private static final double BEYOND_ROUNDING = 1 + 1e-9;

  private final int loci;
  private final double each;
  private final double backHazard;
  private final Exponentials exponentials;
  private final CloneWriter writer;

  SingleMutants(
      int loci, double each, double backHazard, Exponentials exponentials, CloneWriter writer) {
    this.loci = loci;
    this.each = each;
    this.backHazard = backHazard;
    this.exponentials = exponentials;
    this.writer = writer;
  }

  /** Moves on through the clones that are hit, and returns whether it met a hit of another sort. */
  boolean takeUntilOther(CloneBlock block, ReferenceGenome reference, HitClones hits) {
    boolean more = true;
    while (more && hits.any()) {
      WaitingMutants waiting = writer.waitingWithRoom(block);
      int before = waiting.size;
      int end = Math.min(WaitingMutants.CAPACITY, before + exponentials.ready());
      takeUpTo(end, waiting, block, reference, hits);
      exponentials.skip(waiting.size - before);
      more = waiting.size == end;
    }
    return hits.any();
  }

  /**
   * Adds mutants until some number wait, each for one of the exponentials that are ready. So this
   * loop has nothing to refill or flush, and keeps its state in locals.
   */
  private void takeUpTo(
      int end,
      WaitingMutants waiting,
      CloneBlock block,
      ReferenceGenome reference,
      HitClones hits) {
    long[] counts = block.counts;
    int[] rows = hits.rows;
    double[] gaps = hits.gaps;
    int size = waiting.size;
    int before = size;
    int index = hits.index;
    int row = rows[index];
    double distance = gaps[index];
    double left = loci - hits.site;
    double group = (double) counts[row];
    double back = backHazard == 0 ? 0 : block.loads[row] * backHazard;
    while (size < end) {
      double all = group * (left * each + back);
      if (distance < all) {
        double sites = distance / (group * each);
        double passed = Math.floor(sites);
        double after = left - passed - 1;
        int place = loci - 1 - (int) after;
        double next = exponentials.peek(size - before);
        // Another hit lies within the hazard that is left. Mostly none does, which is then clear
        // without waiting for the division.
        boolean last = next > all * BEYOND_ROUNDING - distance;
        if (!last) {
          double others = group - 1 - Math.floor((sites - passed) * group);
          next = next - others * each - (after * each + back);
          if (!(others >= 0 && next >= 0)) {
            break;
          }
        }
        if (!(after >= 0 && block.neverHad(row, place, reference))) {
          break;
        }
        waiting.rows[size] = row;
        waiting.loci[size++] = place;
        counts[row]--;
        if (!last) {
          group--;
          left = after;
          distance = next;
          continue;
        }
      }
      if (++index == hits.found) {
        break;
      }
      row = rows[index];
      distance = gaps[index];
      left = loci;
      group = (double) counts[row];
      back = backHazard == 0 ? 0 : block.loads[row] * backHazard;
    }
    waiting.size = size;
    hits.index = index;
    if (hits.any()) {
      hits.pause(loci - (int) left, distance);
    }
  }
}
