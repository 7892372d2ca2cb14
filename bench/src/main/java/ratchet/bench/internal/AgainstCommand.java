package ratchet.bench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ratchet.bench.internal.suite.Case;
import ratchet.bench.internal.suite.Session;

@Command(
    name = "against",
    description = "Measures a git revision and the working tree in turns; exits 1 on a slowdown.")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments
final class AgainstCommand implements Callable<Integer> {
  @Mixin private SuiteOptions suite;

  @Parameters(paramLabel = "REV")
  private String revision;

  private final Set<Case> missing = new HashSet<>();

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    suite.cases();
    Path scratch = Files.createTempDirectory("ratchet-against");
    try {
      Session before = suite.session(build(scratch));
      Session after = suite.session(Session.ownClassPath());
      suite.forEachFork(
          (round, next) -> {
            for (int turn = round; turn < round + 2; turn++) {
              if (turn % 2 == 0) {
                after.measure(next);
              } else {
                measureIfPresent(before, next);
              }
            }
          });
      before.write(scratch.resolve("old.json"));
      after.write(scratch.resolve("new.json"));
      return CompareCommand.compare(scratch.resolve("old.json"), scratch.resolve("new.json"));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void measureIfPresent(Session before, Case next) {
    try {
      if (!missing.contains(next)) {
        before.measure(next);
      }
    } catch (RunnerException e) {
      missing.add(next);
      System.err.println(revision + " cannot run this benchmark");
    }
  }

  /** Builds the revision in a folder, and returns its class path. */
  private String build(Path folder) throws IOException, InterruptedException {
    Path root = Path.of(System.getenv().getOrDefault("RATCHET_CHECKOUT", "."));
    String archive = folder.resolve("sources.tar").toString();
    String commit =
        run(
            root,
            "is not a git revision",
            "git",
            "rev-parse",
            "-q",
            "--verify",
            "--end-of-options",
            revision + "^{commit}");
    run(root, "cannot be read", "git", "archive", "-o", archive, commit);
    run(folder, "cannot be unpacked", "tar", "xf", archive);
    if (!Files.exists(folder.resolve("bench/classpath"))) {
      throw new IllegalArgumentException(revision + " has no benchmarks");
    }
    return run(folder, "does not build", "bash", "bench/classpath");
  }

  private String run(Path folder, String failure, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalArgumentException(revision + " " + failure);
    }
    return output.strip();
  }
}
