package ratchet.app.internal.sweep;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import ratchet.app.internal.csv.Numbers;
import ratchet.app.internal.sweep.store.Outcome;

/** A row of {@code summary.csv}, after the swept keys. Its bytes depend on the order of adding. */
final class CellSummary {
  private final Map<Statistic, Mean> means = new EnumMap<>(Statistic.class);

  /** Counts a replicate that never clicked at its last generation, where others drop it. */
  private final Mean restrictedFirstClick = new Mean();

  private long replicates;
  private long neverClicked;
  private long extinct;

  CellSummary() {
    for (Statistic statistic : Statistic.values()) {
      means.put(statistic, new Mean());
    }
  }

  static String header() {
    StringJoiner header = new StringJoiner(",").add("replicates");
    for (Statistic statistic : Statistic.values()) {
      header.add(statistic.column() + "_mean").add(statistic.column() + "_se");
    }
    return header + ",never_clicked,extinct,first_click_restricted_mean,first_click_restricted_se";
  }

  void add(Outcome outcome) {
    replicates++;
    neverClicked += outcome.clicked() ? 0 : 1;
    extinct += outcome.isExtinct() ? 1 : 0;
    means.forEach(
        (statistic, mean) -> statistic.of(outcome).map(Number::doubleValue).ifPresent(mean::add));
    restrictedFirstClick.add(
        (double) (outcome.clicked() ? outcome.firstClick() : outcome.generation()));
  }

  long neverClicked() {
    return neverClicked;
  }

  String fields() {
    StringJoiner row = new StringJoiner(",").add(Long.toString(replicates));
    means.values().forEach(mean -> row.add(mean.fields()));
    return row + "," + neverClicked + "," + extinct + "," + restrictedFirstClick.fields();
  }

  /** A mean and its standard error, by Welford's updates. A logarithm of 0 makes the mean -Inf. */
  private static final class Mean {
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
      count++;
      if (Double.isInfinite(value) || Double.isInfinite(mean)) {
        mean += value;
        return;
      }
      double deviation = value - mean;
      mean += deviation / count;
      squares += deviation * (value - mean);
    }

    String fields() {
      boolean hasError = count > 1 && Double.isFinite(mean);
      return (count > 0 ? Numbers.format(mean) : "")
          + ","
          + (hasError ? Numbers.format(Math.sqrt(squares / (count - 1) / count)) : "");
    }
  }
}
