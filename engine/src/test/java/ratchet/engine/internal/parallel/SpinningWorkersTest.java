package ratchet.engine.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpinningWorkersTest {
  @Test
  void everyTaskRunsOnceAndMayWaitForEarlierOnes() {
    try (Workers workers = new SpinningWorkers(5)) {
      for (int count : new int[] {0, 1, 2, 7, 1000}) {
        AtomicIntegerArray runs = new AtomicIntegerArray(count);
        workers.forEach(
            count,
            (thread, index) -> {
              workers.await(() -> index == 0 || runs.get(index / 2) > 0);
              runs.incrementAndGet(index);
            });
        assertThat(IntStream.range(0, count).filter(i -> runs.get(i) == 1).count())
            .isEqualTo(count);
      }
    }
  }

  @Test
  void aFailureReachesTheCallerAndFreesThoseWaitingForIt() {
    try (Workers workers = new SpinningWorkers(3)) {
      Workers.Task task =
          (thread, index) -> {
            if (index == 0) {
              throw new OutOfMemoryError("first");
            }
            workers.await(() -> false);
          };
      assertThatThrownBy(() -> workers.forEach(50, task))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessage("first");
    }
  }
}
