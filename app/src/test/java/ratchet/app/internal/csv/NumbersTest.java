package ratchet.app.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private static final MathContext FOURTEEN = new MathContext(14, RoundingMode.HALF_EVEN);

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0",
    "-0.0, 0, 0",
    "8192, 8192, 8192",
    "0.1, 0.1, 0.1",
    "0.30000000000000004, 0.3, 0.30000000000000004",
    "-0.6666666666666666, -0.66666666666667, -0.6666666666666666",
    "0.00001, 0.00001, 0.00001",
    "0.0000099, 9.9e-6, 9.9e-6",
    "9.999999999999999, 10, 9.999999999999998",
    "999999999999999, 999999999999999, 999999999999999",
    "1e15, 1e15, 1e15",
    "2e23, 2e23, 2e23",
    "1e-300, 1e-300, 1e-300",
    "4.9e-324, 4.9406564584125e-324, 5e-324",
    "1.7976931348623157e308, 1.7976931348623e308, 1.7976931348623157e308",
    "-Infinity, -Inf, -Inf",
    "Infinity, Inf, Inf"
  })
  void spellings(double value, String statistic, String parameter) {
    assertThat(Numbers.format(value)).isEqualTo(statistic);
    assertThat(Numbers.exact(value)).isEqualTo(parameter);
  }

  @Test
  void statisticsAreCorrectlyRoundedEvenBesideAHalf() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong(10_000_000_000_000L, 100_000_000_000_000L);
      double half = Double.parseDouble(digits + "5e" + random.nextInt(-28, -1));
      double power = StrictMath.pow(10, random.nextInt(-12, 14));
      for (double value :
          new double[] {
            half, Math.nextUp(half), -Math.nextDown(half), Math.nextDown(power), half * 1.37
          }) {
        assertThat(new BigDecimal(Numbers.format(value)))
            .isEqualByComparingTo(new BigDecimal(value).round(FOURTEEN));
      }
    }
  }

  @Test
  void parametersReadBackExactly() {
    new SplittableRandom(2)
        .longs(5_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value));
  }
}
