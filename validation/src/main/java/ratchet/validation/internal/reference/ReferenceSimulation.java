package ratchet.validation.internal.reference;

import java.io.OutputStream;
import ratchet.engine.Model;
import ratchet.engine.Simulation;

/** What the slow references share: they count generations, use one thread and are never saved. */
public abstract class ReferenceSimulation implements Simulation {
  private final Model model;
  private long generation;

  ReferenceSimulation(Model model) {
    this.model = model;
  }

  /** Replaces the population with the generation that {@link #generation} already names. */
  abstract void reproduce();

  @Override
  public final Model model() {
    return model;
  }

  @Override
  public final long generation() {
    return generation;
  }

  @Override
  public final void step() {
    if (population() == 0) {
      throw new IllegalStateException("the population is extinct in generation " + generation);
    }
    generation++;
    reproduce();
  }

  @Override
  public final void save(OutputStream out) {
    throw new UnsupportedOperationException("a reference simulation has no checkpoints");
  }

  @Override
  public final void close() {}
}
