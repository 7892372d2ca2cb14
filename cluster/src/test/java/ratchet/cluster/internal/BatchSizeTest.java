package ratchet.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchSizeTest {
  @ParameterizedTest
  @CsvSource({
    // units, microseconds each, fewest and most tasks
    "100000, 100, 10, 60",
    "100000, 10000, 500, 550",
    "10000000, 10, 1000, 1100",
    "50, 60000000, 50, 50"
  })
  void shortReplicatesShareATaskAndLongOnesDoNot(long units, long micros, int fewest, int most) {
    BatchSize size = new BatchSize();
    int tasks = 0;
    int last = 0;
    for (long left = units; left > 0; left -= last, tasks++) {
      last = size.next(2, left);
      assertThat(last).isBetween(1, BatchSize.MOST);
      size.learn(last, last * micros * 1000);
    }
    assertThat(tasks).isBetween(fewest, most);
    assertThat(last).isOne();
  }
}
