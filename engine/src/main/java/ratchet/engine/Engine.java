package ratchet.engine;

import java.io.IOException;
import java.io.InputStream;

/**
 * A way to simulate models exactly. Safe to share between threads.
 *
 * <p>A replicate depends only on the engine and its stream version, the model, the seed and the
 * replicate's number.
 */
public interface Engine {
  /** Returns the name that {@code --engine} takes. */
  String name();

  /** Returns the version of seeded results. A release that changes any of them raises it. */
  int streamVersion();

  /**
   * Refuses a model that this engine cannot follow.
   *
   * @throws ModelException naming the parameter
   */
  void check(Model model);

  /**
   * Returns the bytes of heap that one simulation needs, without allocating them. The figure is for
   * the serial and parallel collectors; G1 may need up to twice as much for long genomes, as it
   * rounds large arrays up to whole regions.
   */
  long memoryNeeded(Model model, int threads);

  /** Returns how many threads one simulation of a model can keep busy: 1 when it is small. */
  int usefulThreads(Model model);

  /**
   * Returns generation 0 of a replicate.
   *
   * @param model what to simulate
   * @param seed any number
   * @param replicate counts from 1
   * @param threads the most threads to use, the caller's included
   * @throws ModelException if {@link #check} refuses the model
   */
  Simulation start(Model model, long seed, long replicate, int threads);

  /**
   * Continues a replicate from what {@link Simulation#save} wrote, reading exactly those bytes.
   *
   * @throws IOException if the bytes end early or cannot be a state of this model
   */
  Simulation restore(Model model, long seed, long replicate, int threads, InputStream in)
      throws IOException;
}
