package ratchet.cluster.internal;

import java.time.Duration;

/**
 * How many units go into the next batch. It learns from the time that the last batch took, since no
 * formula can tell when a replicate will reach its k_min or die out.
 */
final class BatchSize {
  /** A hundred times what Spark spends on a task, and little to lose with an executor. */
  private static final Duration SHORTEST_AIM = Duration.ofSeconds(2);

  /** Keeps the driver below 20 tasks a second, however large the cluster. */
  private static final Duration AIM_PER_SLOT = Duration.ofMillis(50);

  /** The outcomes of so many units come to under a megabyte. */
  static final int MOST = 10_000;

  private static final int FASTEST_GROWTH = 8;

  private double nanosPerUnit = Double.POSITIVE_INFINITY;
  private int largestDone;

  /** Returns the time that a batch should take, on a cluster that runs so many at once. */
  static long aimNanos(int slots) {
    return Math.max(SHORTEST_AIM.toNanos(), slots * AIM_PER_SLOT.toNanos());
  }

  void learn(int units, long nanos) {
    nanosPerUnit = (double) nanos / units;
    largestDone = Math.max(largestDone, units);
  }

  /** Returns the next size. Batches shrink toward the end, so that all slots finish together. */
  int next(int slots, long unitsLeft) {
    double size = Math.min(aimNanos(slots) / nanosPerUnit, (double) FASTEST_GROWTH * largestDone);
    size = Math.min(size, Math.ceil(unitsLeft / (2.0 * slots)));
    return (int) Math.max(1, Math.min(MOST, size));
  }
}
