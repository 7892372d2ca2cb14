package ratchet.validation.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.ChiSquareTest;

/**
 * Pearson's chi-square, summed over independent tables. It reports chi-square per degree of
 * freedom, which is 1 for multinomial counts, above 1 for a wrong law, and below 1 for too little
 * drift. Neighbouring cells are joined until each expects enough; no count is left out.
 */
public final class Dispersion {
  private static final double LEAST_EXPECTED = 40;

  /** With fewer, whole-number counts fit perfectly too often to test for too good a fit. */
  private static final int LEAST_TWO_SIDED_FREEDOM = 20;

  private final boolean twoSided;
  private double chiSquare;
  private long freedom;
  private long impossible;

  private Dispersion(boolean twoSided) {
    this.twoSided = twoSided;
  }

  /** Returns a sum for counts that are exactly multinomial, in which too close a fit is a fault. */
  public static Dispersion twoSided() {
    return new Dispersion(true);
  }

  /** Returns a sum for counts that may rightly vary less than multinomial ones. */
  public static Dispersion oneSided() {
    return new Dispersion(false);
  }

  /** Adds counts that should be multinomial with the given chances. */
  public void add(long[] counts, double[] chances) {
    double perChance = Arrays.stream(counts).sum() / Arrays.stream(chances).sum();
    for (int i = 0; i < counts.length; i++) {
      impossible += chances[i] == 0 ? counts[i] : 0;
    }
    int[] ends = cellEnds(Arrays.stream(chances).map(chance -> chance * perChance).toArray());
    if (ends.length > 1) {
      double[] expected = new double[ends.length];
      Arrays.setAll(expected, c -> Arrays.stream(chances, c == 0 ? 0 : ends[c - 1], ends[c]).sum());
      chiSquare += ChiSquareTest.withDefaults().statistic(expected, join(counts, ends));
      freedom += ends.length - 1;
    }
  }

  /** Adds two samples of one size and one law. */
  public void addPair(long[] counts, long[] reference) {
    double[] expected = new double[counts.length];
    Arrays.setAll(expected, i -> (counts[i] + reference[i]) / 2.0);
    int[] ends = cellEnds(expected);
    if (ends.length > 1) {
      chiSquare +=
          ChiSquareTest.withDefaults().statistic(join(counts, ends), join(reference, ends));
      freedom += ends.length - 1;
    }
  }

  /** Returns whether there were counts enough to test anything. */
  public boolean isInformative() {
    return freedom > 0 || impossible > 0;
  }

  /** Returns the test of all that was added. */
  public Evidence evidence() {
    if (impossible > 0 || freedom == 0) {
      return Evidence.ofImpossible(impossible);
    }
    ChiSquaredDistribution law = ChiSquaredDistribution.of((double) freedom);
    double sum = chiSquare;
    double above = law.survivalProbability(sum);
    if (!twoSided || freedom < LEAST_TWO_SIDED_FREEDOM) {
      return new Evidence(
          sum / freedom,
          1,
          above,
          miss ->
              new Interval(
                  sum / law.inverseSurvivalProbability(miss) - 1, Double.POSITIVE_INFINITY));
    }
    return new Evidence(
        sum / freedom,
        1,
        2 * Math.min(above, law.cumulativeProbability(sum)),
        miss ->
            new Interval(
                sum / law.inverseSurvivalProbability(miss / 2) - 1,
                sum / law.inverseCumulativeProbability(miss / 2) - 1));
  }

  /** Returns where each joined cell ends. The last one takes what is left over. */
  private static int[] cellEnds(double[] expected) {
    List<Integer> ends = new ArrayList<>();
    double filling = 0;
    for (int i = 0; i < expected.length; i++) {
      filling += expected[i];
      if (filling >= LEAST_EXPECTED) {
        ends.add(i + 1);
        filling = 0;
      }
    }
    if (!ends.isEmpty()) {
      ends.set(ends.size() - 1, expected.length);
    }
    return ends.stream().mapToInt(Integer::intValue).toArray();
  }

  private static long[] join(long[] counts, int[] ends) {
    long[] joined = new long[ends.length];
    Arrays.setAll(joined, c -> Arrays.stream(counts, c == 0 ? 0 : ends[c - 1], ends[c]).sum());
    return joined;
  }
}
