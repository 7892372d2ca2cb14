package ratchet.bench.internal.suite;

import ratchet.engine.Model;

/** The four standard shapes of a population. */
public enum Workload {
  TINY(50, 100, 0.1, 0.001, 100_000),
  PAPER(1000, 100, 0.1, 0.01, 20_000),
  WIDE(10_000_000, 100, 0.1, 0.01, Long.MAX_VALUE),
  LONG(1_000_000, 10_000, 0.01, 1e-5, Long.MAX_VALUE);

  private final int size;
  private final int loci;
  private final double selection;
  private final double rate;
  private final long horizon;

  Workload(int size, int loci, double selection, double rate, long horizon) {
    this.size = size;
    this.loci = loci;
    this.selection = selection;
    this.rate = rate;
    this.horizon = horizon;
  }

  /** Returns the workload's model, to which extensions may be added. */
  public Model.Builder model() {
    return Model.builder().population(size).loci(loci).selection(selection).forwardRate(rate);
  }

  int size() {
    return size;
  }

  /** Returns the generation at which to start again, before the ratchet has taken every locus. */
  long horizon() {
    return horizon;
  }
}
