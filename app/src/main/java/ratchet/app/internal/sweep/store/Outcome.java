package ratchet.app.internal.sweep.store;

import java.io.Serializable;
import java.nio.ByteBuffer;
import ratchet.engine.Census;

/**
 * How one replicate ended: its last trajectory row, and when it first clicked. After extinction the
 * statistics of load and fitness are 0 and mean nothing.
 *
 * @param firstClick the first generation whose k_min exceeds that of the one before, or {@link
 *     #NO_CLICK}
 */
public record Outcome(
    long generation,
    long population,
    int minLoad,
    double meanLoad,
    double loadVariance,
    int maxLoad,
    long bestCount,
    double logMeanFitness,
    long firstClick)
    implements Serializable {
  /** Stands for a first click that has not come. Generation 0 cannot click. */
  public static final long NO_CLICK = 0;

  static final int BYTES = 64;

  /** Returns the outcome of a replicate that ended in a census. */
  public static Outcome of(Census last, long firstClick) {
    if (last.isExtinct()) {
      return new Outcome(last.generation(), 0, 0, 0, 0, 0, 0, 0, firstClick);
    }
    return new Outcome(
        last.generation(),
        last.population(),
        last.minLoad(),
        last.meanLoad(),
        last.loadVariance(),
        last.maxLoad(),
        last.bestCount(),
        last.logMeanFitness(),
        firstClick);
  }

  /** Returns whether no individual was left. */
  public boolean isExtinct() {
    return population == 0;
  }

  /** Returns whether k_min ever rose. */
  public boolean clicked() {
    return firstClick != NO_CLICK;
  }

  static Outcome read(ByteBuffer in) {
    return new Outcome(
        in.getLong(),
        in.getLong(),
        in.getInt(),
        in.getDouble(),
        in.getDouble(),
        in.getInt(),
        in.getLong(),
        in.getDouble(),
        in.getLong());
  }

  void write(ByteBuffer out) {
    out.putLong(generation)
        .putLong(population)
        .putInt(minLoad)
        .putDouble(meanLoad)
        .putDouble(loadVariance)
        .putInt(maxLoad)
        .putLong(bestCount)
        .putDouble(logMeanFitness)
        .putLong(firstClick);
  }
}
