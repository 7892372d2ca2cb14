package ratchet.validation.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.TTest;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void holmStepsDownAndNeverDecreases() {
    assertThat(Holm.adjust(new double[] {0.04, 0.01, 0.03, 0.005, 0.9}))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-15));
  }

  @Test
  void welchAgreesWithTheLibrary() {
    double[] first = {1, 4, 2, 8, 5, 7};
    double[] second = {9, 11, 10, 8.5};
    assertThat(Samples.sameMean(first, second).pValue())
        .isCloseTo(TTest.withDefaults().test(first, second).getPValue(), within(1e-12));
  }

  @Test
  void anIntervalReachesZeroAtThePValue() {
    Dispersion dispersion = Dispersion.oneSided();
    dispersion.add(new long[] {130, 90, 80}, new double[] {1, 1, 1});
    double[] sample = {3, 5, 4, 8, 6};
    for (Evidence evidence :
        List.of(
            Samples.meanIs(sample, 2),
            Samples.meanIs(sample, 1).asWorstOf(7),
            Samples.sameWaitingTime(sample, 2, 100),
            Counts.shareIs(30, 100, 0.2),
            Counts.sameShare(60, 40, 200),
            dispersion.evidence())) {
      assertThat(evidence.effect()).isPositive();
      assertThat(evidence.interval().apply(evidence.pValue()).low()).isCloseTo(0, within(1e-8));
    }
  }

  @Test
  void theBinomialTestIsExact() {
    assertThat(Counts.shareIs(1, 10, 0.5).pValue()).isCloseTo(22 / 1024.0, within(1e-15));
    assertThat(Counts.shareIs(0, 10, 0).pValue()).isEqualTo(1);
    assertThat(Counts.shareIs(1, 10, 0).pValue()).isZero();
    assertThat(Counts.shareIs(9, 10, 1).pValue()).isZero();
  }

  @Test
  void constantSamplesPassOnlyIfEqual() {
    double[] zeros = new double[30];
    double[] ones = IntStream.range(0, 30).mapToDouble(i -> 1).toArray();
    assertThat(Samples.sameMean(zeros, zeros).pValue()).isEqualTo(1);
    assertThat(Samples.sameDistribution(ones, ones).pValue()).isEqualTo(1);
    assertThat(Samples.sameMean(zeros, ones).pValue()).isLessThan(1e-8);
    assertThat(Samples.sameDistribution(zeros, ones).pValue()).isLessThan(1e-8);
  }

  @Test
  void tooPerfectAFitFailsAndSoDoesAnImpossibleCount() {
    Dispersion perfect = Dispersion.twoSided();
    IntStream.range(0, 20).forEach(i -> perfect.add(new long[] {50, 50}, new double[] {1, 1}));
    assertThat(perfect.evidence().pValue()).isZero();

    Dispersion impossible = Dispersion.twoSided();
    impossible.add(new long[] {1000, 1}, new double[] {1, 0});
    assertThat(impossible.evidence().pValue()).isZero();
  }

  @Test
  void aPValueThatIsNotANumberFails() {
    assertThat(Counts.normal(Double.NaN, 0, 1).pValue()).isZero();
  }
}
