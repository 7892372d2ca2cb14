package ratchet.bench.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import ratchet.engine.Model;

class SuiteTest {
  @Test
  void theCasesCoverEveryBenchmarkOnce() throws IOException {
    try (InputStream list = Case.class.getResourceAsStream(BenchmarkList.BENCHMARK_LIST)) {
      assertThat(
              Case.all().stream()
                  .map(each -> Case.class.getPackageName() + "." + each.benchmark())
                  .collect(Collectors.toSet()))
          .isEqualTo(
              BenchmarkList.readBenchmarkList(list).stream()
                  .map(BenchmarkListEntry::getUsername)
                  .collect(Collectors.toSet()));
    }
    assertThat(Case.all().stream().map(Case::name)).doesNotHaveDuplicates();
  }

  /** The mean load is uL/s = 7, with a standard deviation below 0.05: no false alarm in 1e8. */
  @Test
  void theTextbookLoopReachesMutationSelectionBalance() {
    TextbookLoop loop =
        new TextbookLoop(
            Model.builder().population(50_000).loci(70).selection(0.5).forwardRate(0.05).build());
    for (int generation = 0; generation < 30; generation++) {
      loop.step();
    }
    assertThat(IntStream.range(0, 50_000).map(loop::load).average().orElseThrow())
        .isCloseTo(7, within(0.3));
  }
}
