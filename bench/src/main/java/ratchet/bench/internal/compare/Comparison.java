package ratchet.bench.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import ratchet.bench.internal.suite.Case;

/**
 * Two runs of the suite, set side by side.
 *
 * <p>The machine's own change of pace is the median change of all benchmarks, and is divided out. A
 * benchmark is slower if what remains exceeds {@link #LIMIT} for its fastest fork and for its
 * median fork alike, so that neither one lucky fork nor one unlucky one decides. A slowdown of most
 * benchmarks would pass for the machine, so their median is also held against the baselines'.
 */
public final class Comparison {
  /** Clear of this suite's noise, and of the 30% that must be caught. */
  static final double LIMIT = 1.18;

  /** The fewest benchmarks whose median can stand for the machine. */
  private static final int MIN_FOR_MEDIAN = 5;

  private final List<Change> changes = new ArrayList<>();
  private final List<String> unmatched = new ArrayList<>();
  private final double machine;

  /** Compares the benchmarks that two runs share. */
  public Comparison(Map<String, Timing> before, Map<String, Timing> after) {
    before.forEach(
        (name, old) -> {
          Timing now = after.get(name);
          if (now != null && now.unit().equals(old.unit())) {
            changes.add(new Change(name, old, now));
          } else {
            unmatched.add(name + (now == null ? ": only in the old run" : ": in another unit"));
          }
        });
    after.keySet().stream()
        .filter(name -> !before.containsKey(name))
        .forEach(name -> unmatched.add(name + ": only in the new run"));
    if (changes.isEmpty()) {
      throw new IllegalArgumentException("the two runs have no benchmark in common");
    }
    machine = changes.size() < MIN_FOR_MEDIAN ? 1 : medianRatio(changes);
  }

  /** Returns the names of what got slower. */
  public List<String> slowdowns() {
    List<String> names = new ArrayList<>();
    changes.stream()
        .filter(change -> verdict(change).equals("SLOWER"))
        .forEach(change -> names.add(change.name()));
    Map<Boolean, List<Change>> kinds =
        changes.stream()
            .collect(Collectors.partitioningBy(change -> Case.isBaseline(change.name())));
    List<Change> baselines = kinds.getOrDefault(true, List.of());
    if (baselines.size() >= 3
        && medianRatio(kinds.getOrDefault(false, List.of())) > LIMIT * medianRatio(baselines)) {
      names.add("most benchmarks, against the baselines");
    }
    return names;
  }

  /** Returns the table of changes, and the verdict. */
  public String table() {
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, "%-76s %9s %9s %7s%n", "benchmark", "old", "new", "change"));
    for (Change change : changes) {
      String row =
          String.format(
              Locale.ROOT,
              "%-76s %9.2f %9.2f %+6.0f%% %s",
              change.name(),
              change.old().best(),
              change.now().best(),
              100 * (change.ratio() / machine - 1),
              verdict(change));
      text.append(row.stripTrailing()).append('\n');
    }
    unmatched.forEach(line -> text.append(line).append('\n'));
    text.append(
        String.format(
            Locale.ROOT, "Changes are net of the machine, which took %.2fx the time.%n", machine));
    List<String> slower = slowdowns();
    return text
        + (slower.isEmpty() ? "No slowdown.\n" : "Slower: " + String.join("; ", slower) + "\n");
  }

  private String verdict(Change change) {
    double typical = change.now().typical() / change.old().typical();
    if (Case.isBaseline(change.name())) {
      return "baseline";
    }
    if (Math.min(change.ratio(), typical) > machine * LIMIT) {
      return "SLOWER";
    }
    return Math.max(change.ratio(), typical) < machine / LIMIT ? "faster" : "";
  }

  private static double medianRatio(List<Change> some) {
    return Timing.median(some.stream().mapToDouble(Change::ratio).toArray());
  }

  private record Change(String name, Timing old, Timing now) {
    double ratio() {
      return now.best() / old.best();
    }
  }
}
