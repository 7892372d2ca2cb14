package ratchet.app.internal.sweep;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import ratchet.app.internal.sweep.grid.Cell;
import ratchet.app.internal.sweep.store.Outcome;
import ratchet.engine.Engine;
import ratchet.engine.Model;
import ratchet.engine.Simulation;

/** One replicate of a cell, in progress, in this process or on an executor. */
public final class Replicate implements AutoCloseable {
  /** The genome words between two looks at the clock: enough to make those free. */
  private static final double WORDS_IN_A_STRIDE = 1 << 16;

  private static final int LONGEST_STRIDE = 256;

  private final Cell cell;
  private final Simulation simulation;
  private final long stride;
  private long firstClick;

  private Replicate(Cell cell, Simulation simulation, long firstClick) {
    this.cell = cell;
    this.simulation = simulation;
    this.firstClick = firstClick;
    Model model = simulation.model();
    double words = model.sizes().largest() * Math.ceil(model.loci() / (double) Long.SIZE);
    stride = (long) Math.max(1, Math.min(LONGEST_STRIDE, WORDS_IN_A_STRIDE / words));
  }

  /** Returns a replicate at generation 0. */
  public static Replicate start(Engine engine, Cell cell, long number, int threads) {
    return new Replicate(
        cell, engine.start(cell.model(), cell.seed(), number, threads), Outcome.NO_CLICK);
  }

  static Replicate restore(Engine engine, Cell cell, long number, int threads, DataInputStream in)
      throws IOException {
    long firstClick = in.readLong();
    return new Replicate(
        cell, engine.restore(cell.model(), cell.seed(), number, threads, in), firstClick);
  }

  void save(DataOutputStream out) throws IOException {
    out.writeLong(firstClick);
    simulation.save(out);
  }

  long generation() {
    return simulation.generation();
  }

  /** Returns whether the last generation, the k_min asked for or extinction has come. */
  public boolean isFinished() {
    return simulation.generation() >= cell.generations()
        || simulation.population() == 0
        || simulation.minLoad() >= cell.untilMinLoad();
  }

  /** Simulates for a moment: at least one generation unless finished, and at most so many. */
  public void advance(long most) {
    for (long left = Math.min(stride, most); left > 0 && !isFinished(); left--) {
      int before = simulation.minLoad();
      simulation.step();
      if (firstClick == Outcome.NO_CLICK
          && simulation.population() > 0
          && simulation.minLoad() > before) {
        firstClick = simulation.generation();
      }
    }
  }

  /** Returns how a finished replicate ended. */
  public Outcome outcome() {
    return Outcome.of(simulation.census(), firstClick);
  }

  @Override
  public void close() {
    simulation.close();
  }
}
