package ratchet.validation.internal.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The outcome of one statistical test.
 *
 * @param observed the value in the engine under test
 * @param expected the value in the reference
 * @param pValue the chance of a difference this large if the two have one law
 * @param interval the interval of the effect, as a function of the chance that it misses
 */
public record Evidence(
    double observed, double expected, double pValue, DoubleFunction<Interval> interval) {
  /** Keeps the p-value a probability. One that is not a number counts against the engine. */
  public Evidence {
    pValue = Double.isNaN(pValue) ? 0 : Math.min(1, pValue);
  }

  /** Returns the evidence of events that a correct engine never shows. */
  public static Evidence ofImpossible(long events) {
    return new Evidence(
        (double) events, 0, events == 0 ? 1 : 0, miss -> Interval.around((double) events, 0));
  }

  /** Returns the index of the smallest p-value. */
  public static int worst(List<Evidence> tests) {
    return IntStream.range(0, tests.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> tests.get(i).pValue()))
        .orElseThrow();
  }

  /** Returns this test as the worst of several, corrected for that choice by Bonferroni's bound. */
  public Evidence asWorstOf(int tests) {
    return new Evidence(observed, expected, pValue * tests, miss -> interval.apply(miss / tests));
  }

  /** Returns the observed value less the expected one. */
  public double effect() {
    return observed - expected;
  }
}
