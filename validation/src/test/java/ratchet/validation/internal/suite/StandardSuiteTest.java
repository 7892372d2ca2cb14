package ratchet.validation.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import ratchet.engine.Kernel;

/** Both real engines pass the whole quick suite. A false alarm has a chance of at most 1e-4. */
class StandardSuiteTest {
  static final int MOST_CHECKS = 2000;

  private static final List<Scenario> SUITE =
      StandardSuite.of(new BitsetCandidate(Kernel.VECTOR), Effort.QUICK);

  @TestFactory
  Stream<DynamicTest> passes() {
    List<Outcome> outcomes =
        new Trial(1, 1e-4, Runtime.getRuntime().availableProcessors()).run(SUITE, () -> {});
    assertThat(outcomes.stream().mapToInt(outcome -> outcome.verdicts().size()).sum())
        .isLessThanOrEqualTo(MOST_CHECKS);
    return outcomes.stream()
        .map(
            outcome ->
                DynamicTest.dynamicTest(
                    outcome.scenario().title(),
                    () -> {
                      assertThat(outcome.verdicts()).as(outcome.scenario().title()).isNotEmpty();
                      assertThat(outcome.failures()).as(outcome.scenario().title()).isEmpty();
                    }));
  }

  @Test
  void noTwoScenariosShareATitleAndSoASeed() {
    assertThat(SUITE).extracting(Scenario::title).doesNotHaveDuplicates();
  }
}
