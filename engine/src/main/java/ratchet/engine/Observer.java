package ratchet.engine;

/** Looks at a simulation between generations. Looking never changes a result. */
@FunctionalInterface
public interface Observer {
  /** Called after each generation, on the thread that runs the simulation. */
  void observe(Simulation simulation);
}
