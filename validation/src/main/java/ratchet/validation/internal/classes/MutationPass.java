package ratchet.validation.internal.classes;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import ratchet.validation.internal.random.Binomial;

/** One direction of mutation: it hits each wild locus, or each mutated one, with one chance. */
final class MutationPass {
  /** The most doubles that remembered laws may hold. */
  static final int CACHE_DOUBLES = 1 << 20;

  private static final int MOST_SLOTS = 1024;

  private final int loci;
  private final boolean forward;
  private final double hit;
  private final double miss;
  private final double cutoff;
  private final double depth;
  private final @Nullable HitLaw[] remembered;

  private double[] chances = new double[16];
  private int lowest;
  private int span;
  private double tails;

  /** Takes the odds of a hit as two weights, and the {@link HitLaw}'s cutoff. */
  MutationPass(int loci, boolean forward, double hitWeight, double missWeight, double cutoff) {
    this.loci = loci;
    this.forward = forward;
    hit = hitWeight == 0 ? 0 : hitWeight / (hitWeight + missWeight);
    miss = hitWeight == 0 ? 1 : missWeight / (hitWeight + missWeight);
    this.cutoff = cutoff;
    depth = Math.sqrt(-2 * StrictMath.log(cutoff));
    double slots = CACHE_DOUBLES / (width(forward ? 0 : loci) + 32);
    int wanted = (int) Math.min(Math.min(MOST_SLOTS, 2.0 * loci), Math.max(1, slots));
    remembered = new HitLaw[Integer.highestOneBit(wanted)];
  }

  boolean isIdle() {
    return hit == 0;
  }

  /** Returns roughly how many loads the body of the law reaches from one load. */
  double width(int load) {
    return 1 + 2 * depth * Math.sqrt(targets(load) * hit * miss);
  }

  /** Returns the load of one individual after the pass. */
  int apply(UniformRandomProvider random, int load) {
    return moved(load, (int) Binomial.draw(random, targets(load), hit, miss));
  }

  /** Works out the law of loads after the pass, from their law before it. */
  void spread(Parents before) {
    lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int i = 0; i < before.classes(); i++) {
      HitLaw law = law(before.load(i));
      int nearest = moved(before.load(i), law.least());
      int furthest = moved(nearest, law.body().length - 1);
      lowest = Math.min(lowest, Math.min(nearest, furthest));
      highest = Math.max(highest, Math.max(nearest, furthest));
    }
    span = highest - lowest + 1;
    if (chances.length < span) {
      chances = new double[span + span / 2];
    }
    Arrays.fill(chances, 0, span, 0);
    tails = 0;
    for (int i = 0; i < before.classes(); i++) {
      HitLaw law = law(before.load(i));
      double chance = before.chances()[i];
      double[] body = law.body();
      int nearest = moved(before.load(i), law.least()) - lowest;
      for (int j = 0; j < body.length; j++) {
        chances[moved(nearest, j)] += chance * body[j];
      }
      tails += chance * law.tails();
    }
  }

  /** Returns the chances of {@link #span} loads from {@link #lowest} up, without the tails. */
  double[] chances() {
    return chances;
  }

  int lowest() {
    return lowest;
  }

  int span() {
    return span;
  }

  /** Returns the chance that the last {@link #spread} left in the tails. */
  double tails() {
    return tails;
  }

  /** Draws a load after the pass, given that it fell in the tails of the last {@link #spread}. */
  int drawFromTails(UniformRandomProvider random, Parents before) {
    double rest = random.nextDouble() * tails;
    int load = 0;
    for (int i = 0; i < before.classes() && rest >= 0; i++) {
      double chance = before.chances()[i] * law(before.load(i)).tails();
      if (chance > 0) {
        load = before.load(i);
        rest -= chance;
      }
    }
    return moved(load, law(load).drawFromTails(random));
  }

  private int targets(int load) {
    return forward ? loci - load : load;
  }

  private int moved(int load, int hits) {
    return forward ? load + hits : load - hits;
  }

  private HitLaw law(int load) {
    int targets = targets(load);
    int slot = targets & (remembered.length - 1);
    HitLaw law = remembered[slot];
    if (law == null || law.loci() != targets) {
      law = new HitLaw(targets, hit, miss, cutoff);
      remembered[slot] = law;
    }
    return law;
  }
}
