package ratchet.validation.internal.suite;

/** How many replicates a suite spends. Both efforts run the same scenarios. */
public enum Effort {
  /** Enough to catch a rate that is off by 1%. */
  QUICK(1),
  /** Eight times as many, for intervals about a third as wide. */
  STANDARD(8);

  private final int factor;

  Effort(int factor) {
    this.factor = factor;
  }

  int times(int quickReplicates) {
    return factor * quickReplicates;
  }
}
