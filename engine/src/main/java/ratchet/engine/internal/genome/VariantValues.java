package ratchet.engine.internal.genome;

import java.util.Arrays;

/** What is known of each variant of a block without reading it: its counts, and any score. */
final class VariantValues {
  /** The ints in a cache line. */
  private static final int LINE = 16;

  private final boolean paired;
  private final int[] loads;

  /** Kept like the loads, for diploids alone. */
  private final int[] homozygous;

  /** Empty until a score is asked for, and then NaN where one is not known. */
  private double[] scores = new double[0];

  VariantValues(Shape shape, int capacity) {
    paired = shape.paired();
    loads = new int[capacity];
    homozygous = new int[paired ? capacity : 0];
  }

  int load(int variant) {
    return loads[variant];
  }

  int homozygous(int variant) {
    return homozygous[variant];
  }

  /** Returns every variant's score, or NaN. The caller may fill those in. */
  double[] scores() {
    if (scores.length == 0) {
      scores = new double[loads.length];
      Arrays.fill(scores, Double.NaN);
    }
    return scores;
  }

  /** Counts the first variants afresh, from rows of their own numbers. */
  void reset(PackedGenomes rows) {
    rows.loads(loads);
    if (paired) {
      rows.homozygous(homozygous);
    }
    Arrays.fill(scores, Double.NaN);
  }

  /** Counts a variant afresh, from its row. */
  void recount(int variant, PackedGenomes rows, int row) {
    loads[variant] = rows.load(row);
    if (paired) {
      homozygous[variant] = rows.homozygous(row);
    }
    forgetScore(variant);
  }

  /** Gives a new variant the counts of another, of this block or not. */
  void inherit(int variant, VariantValues source, int theirs) {
    loads[variant] = source.loads[theirs];
    if (paired) {
      homozygous[variant] = source.homozygous[theirs];
    }
    forgetScore(variant);
  }

  /** Notes a gain of -1, 0 or 1 at a locus, given the word that holds it. */
  void adjust(int variant, int gain, long word, int locus) {
    loads[variant] += gain;
    if (paired) {
      homozygous[variant] += gain * (int) ((word >>> (locus ^ 1)) & 1);
    }
    if (scores.length > 0 && gain != 0) {
      scores[variant] = Double.NaN;
    }
  }

  /** Brings the loads of the first variants into the cache, as {@link PatchedRows} does patches. */
  long touch(int variants) {
    long sum = 0;
    for (int variant = 0; variant < variants; variant += LINE) {
      sum += loads[variant];
    }
    return sum;
  }

  private void forgetScore(int variant) {
    if (scores.length > 0) {
      scores[variant] = Double.NaN;
    }
  }
}
