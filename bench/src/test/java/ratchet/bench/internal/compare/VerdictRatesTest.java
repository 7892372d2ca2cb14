package ratchet.bench.internal.compare;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ratchet.bench.internal.suite.Case;

/**
 * Replays comparisons on the noise of the committed baseline and on that of a calmer machine, and
 * prints the rates of their verdicts. In a replay each benchmark takes the noise of one real
 * benchmark, whose forks it draws with replacement. Forks close in time are more alike than that,
 * which only helps taking turns.
 */
class VerdictRatesTest {
  private static final int REPLAYS = 500;
  private static final String BASELINE = "../results/benchmarks/baseline.json";

  /** The forks of one run of the suite on a 2 GHz Xeon. */
  private static final String CALMER = "src/test/resources/xeon-forks.json";

  /** About the forks that the quick form has time for. */
  private static final int QUICK_FORKS = 130;

  private static final List<Case> ALL = Case.all();
  private static final List<Case> QUICK = Case.quick();

  private final SplittableRandom random = new SplittableRandom(1);
  private List<Timing> real = List.of();
  private int shift;
  private int forks;

  @Test
  void quickTurnsSeldomFlagUnchangedCodeAndMostlyCatchAFifth() throws IOException {
    Rates rates = quickTurns(CALMER);
    assertThat(rates.alarms).isLessThan(REPLAYS / 20);
    assertThat(rates.caught).isGreaterThan(REPLAYS * 2 / 3);
  }

  /** Where half of all forks are delayed by a fifth, many verdicts must stay open. */
  @Test
  void onTheBaselinesNoiseTheyAreSeldomWrongEitherWay() throws IOException {
    Rates rates = quickTurns(BASELINE);
    assertThat(rates.alarms).isLessThan(REPLAYS / 20);
    assertThat(rates.passed).isLessThan(REPLAYS / 10);
  }

  private Rates quickTurns(String noise) throws IOException {
    real = List.copyOf(Timing.read(Path.of(noise)).values());
    int alarms = 0;
    int caught = 0;
    int passed = 0;
    for (int replay = 0; replay < REPLAYS; replay++) {
      shift = random.nextInt(real.size());
      Case changed = QUICK.get(replay % QUICK.size());
      alarms += turns(changed, 1).names(Verdict.SLOWER).isEmpty() ? 0 : 1;
      Comparison slower = turns(changed, 1.2);
      caught += slower.names(Verdict.SLOWER).contains(changed.name()) ? 1 : 0;
      passed += slower.names(Verdict.NO_CHANGE).contains(changed.name()) ? 1 : 0;
    }
    System.out.printf(
        "%s: of %d quick comparisons in turns, %d false alarms; 20%% caught in %d, passed in %d%n",
        noise, REPLAYS, alarms, caught, passed);
    return new Rates(alarms, caught, passed);
  }

  @ParameterizedTest
  @ValueSource(strings = {CALMER, BASELINE})
  void aQuickRunBesideAFullOneSeldomRaisesAnAlarm(String noise) throws IOException {
    real = List.copyOf(Timing.read(Path.of(noise)).values());
    int alarms = 0;
    for (int replay = 0; replay < REPLAYS; replay++) {
      shift = random.nextInt(real.size());
      alarms += Comparison.ofRuns(run(5), run(2)).names(Verdict.SLOWER).isEmpty() ? 0 : 1;
    }
    System.out.printf(
        "%s: of %d quick runs beside a full one, %d false alarms%n", noise, REPLAYS, alarms);
    assertThat(alarms).isLessThan(REPLAYS / 20);
  }

  @Test
  void oneForkEachIsTooNoisyToTell() {
    Comparison comparison =
        Comparison.ofRuns(Map.of("a", Timing.ofFork(1)), Map.of("a", Timing.ofFork(1.3)));
    assertThat(comparison.table()).contains("Too noisy to tell: a").doesNotContain("Slower");
  }

  private Comparison turns(Case changed, double factor) {
    forks = 0;
    return new Turns(
            (next, round) -> Optional.of(Timing.ofFork(fork(next))),
            (next, round) ->
                Optional.of(Timing.ofFork(fork(next) * (next.equals(changed) ? factor : 1))))
        .compare(QUICK, 2, () -> forks >= QUICK_FORKS);
  }

  private Map<String, Timing> run(int count) {
    return ALL.stream()
        .collect(
            toMap(
                Case::name,
                each ->
                    new Timing(
                        DoubleStream.generate(() -> fork(each)).limit(count).boxed().toList(),
                        "",
                        0)));
  }

  private double fork(Case each) {
    forks++;
    List<Double> times = real.get((ALL.indexOf(each) + shift) % real.size()).forks();
    return times.get(random.nextInt(times.size()));
  }

  private record Rates(int alarms, int caught, int passed) {}
}
