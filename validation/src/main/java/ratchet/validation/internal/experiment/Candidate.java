package ratchet.validation.internal.experiment;

import java.util.BitSet;
import java.util.function.IntFunction;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Model;

/** The individual-based engine that is on trial. */
public interface Candidate extends Starter<BitsetSimulation> {
  /** Starts a replicate whose generation 0 has the given genome for each individual. */
  BitsetSimulation startFrom(Model model, long seed, long replicate, IntFunction<BitSet> genomes);

  /** Starts a replicate on other kernels and threads than {@link #start}, for the same result. */
  BitsetSimulation startTwin(Model model, long seed, long replicate);
}
