package ratchet.validation.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction, which bounds the chance of any false alarm in a family of tests. */
public final class Holm {
  private Holm() {}

  /** Returns each p-value as adjusted: a test fails when that is at most the false-alarm rate. */
  public static double[] adjust(double[] pValues) {
    List<Integer> ascending =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pValues[i]))
            .toList();
    double[] adjusted = new double[pValues.length];
    double largest = 0;
    for (int rank = 0; rank < pValues.length; rank++) {
      int test = ascending.get(rank);
      largest = Math.max(largest, Math.min(1, pValues[test] * (pValues.length - rank)));
      adjusted[test] = largest;
    }
    return adjusted;
  }
}
