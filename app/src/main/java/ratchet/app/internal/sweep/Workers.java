package ratchet.app.internal.sweep;

import java.io.IOException;
import ratchet.app.internal.sweep.grid.Cell;
import ratchet.engine.Engine;

/** Where a sweep's replicates are simulated: on this machine's threads, or on a cluster. */
public interface Workers {
  /** Refuses a cell that cannot run here, before any work is done. */
  void check(Engine engine, Cell cell);

  /** Completes the units of a backlog, or returns early once it says to stop. */
  void run(Backlog backlog, Engine engine) throws IOException;
}
