package ratchet.engine.internal.step;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Replaces a population with its offspring. */
interface LifeCycle {
  /** Makes the given generation, which is scheduled to have some size. */
  void step(long generation, long scheduledSize);

  /** Returns the smallest load present. */
  int minLoad();

  /** Returns the shares of fitness in the current generation. */
  Shares shares();

  /** Writes what carries over between generations, beside the population. */
  default void save(DataOutput out) throws IOException {}

  /** Reads what {@link #save} wrote. */
  default void restore(DataInput in) throws IOException {}
}
