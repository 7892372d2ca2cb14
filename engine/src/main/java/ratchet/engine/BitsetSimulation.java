package ratchet.engine;

/** A simulation that holds every individual's genome. */
public interface BitsetSimulation extends Simulation {
  /**
   * Returns a copy of one genome. Individuals are listed deme by deme, and neighbours are often
   * relatives, so draw samples from the whole range.
   *
   * @param individual from 0 to {@code population() - 1}
   */
  Genome genome(long individual);

  /** Returns, for each locus, the number of individuals in which it is mutated. */
  long[] locusCounts();
}
