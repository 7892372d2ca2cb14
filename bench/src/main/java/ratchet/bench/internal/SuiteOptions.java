package ratchet.bench.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Option;
import ratchet.bench.internal.suite.Case;
import ratchet.bench.internal.suite.Session;

/** Which benchmarks to run, and for how long. */
final class SuiteOptions {
  @Option(names = "--quick", description = "two short forks of each benchmark instead of five")
  private boolean quick;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "only the benchmarks whose names match")
  private Pattern only = Pattern.compile("");

  List<Case> cases() {
    List<Case> cases =
        Case.all().stream().filter(each -> only.matcher(each.name()).find()).toList();
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("--only " + only + " matches no benchmark");
    }
    return cases;
  }

  Session session(String classPath) {
    return new Session(classPath, quick);
  }

  /** Goes round all cases several times, with a line of progress for each. */
  void forEachFork(Fork fork) throws RunnerException {
    int rounds = quick ? 2 : 5;
    for (int round = 1; round <= rounds; round++) {
      for (Case next : cases()) {
        System.err.println("round " + round + " of " + rounds + ": " + next.name());
        fork.run(round, next);
      }
    }
  }

  @FunctionalInterface
  interface Fork {
    void run(int round, Case next) throws RunnerException;
  }
}
