package ratchet.bench.internal.suite;

import java.util.function.LongFunction;
import ratchet.engine.Simulation;

/** An endless supply of generations, from one replicate after another. */
final class Replicates implements AutoCloseable {
  private final LongFunction<Simulation> start;
  private final long horizon;
  private long replicate = 1;
  private Simulation simulation;

  Replicates(Workload workload, LongFunction<Simulation> start) {
    this.start = start;
    horizon = workload.horizon();
    simulation = start.apply(replicate);
  }

  int step() {
    if (simulation.generation() == horizon) {
      simulation.close();
      simulation = start.apply(++replicate);
    }
    simulation.step();
    return simulation.minLoad();
  }

  @Override
  public void close() {
    simulation.close();
  }
}
