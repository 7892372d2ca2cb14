package ratchet.validation.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Census;
import ratchet.engine.Simulation;

/**
 * What is kept of one replicate. An extinct population counts as having lost every locus, so that
 * each replicate has a value and none is dropped.
 *
 * @param path the state at each of {@link #stops}
 * @param firstClick the first generation in which k_min rose, or one past the end
 * @param clicks how often k_min rose
 * @param lifetime the last generation with individuals
 * @param demeSpread the mean squared distance of a deme's mean load from the population's
 * @param firstLocus the frequency at the first locus, if the engine has genomes
 * @param lastLocus the same at the last locus
 */
record History(
    List<State> path,
    double firstClick,
    double clicks,
    double lifetime,
    double demeSpread,
    double firstLocus,
    double lastLocus) {
  private static final int STOPS = 12;

  /** The statistics of one generation. */
  record State(double population, double minLoad, double meanLoad, double variance) {
    static State of(Simulation simulation) {
      if (simulation.population() == 0) {
        return new State(0, simulation.model().loci(), simulation.model().loci(), 0);
      }
      Census census = simulation.census();
      return new State(
          (double) census.population(), census.minLoad(), census.meanLoad(), census.loadVariance());
    }
  }

  /** Returns the generations at which the state is kept. */
  static long[] stops(long generations) {
    return LongStream.rangeClosed(0, STOPS)
        .map(i -> generations / STOPS * i + generations % STOPS * i / STOPS)
        .distinct()
        .toArray();
  }

  static History of(Simulation simulation, long generations) {
    List<State> path = new ArrayList<>();
    double firstClick = generations + 1.0;
    double clicks = 0;
    double lifetime = 0;
    for (long stop : stops(generations)) {
      while (simulation.generation() < stop && simulation.population() > 0) {
        int before = simulation.minLoad();
        simulation.step();
        if (simulation.population() > 0) {
          lifetime++;
          if (simulation.minLoad() > before) {
            firstClick = Math.min(firstClick, lifetime);
            clicks++;
          }
        }
      }
      path.add(State.of(simulation));
    }
    double first = 1;
    double last = 1;
    if (simulation instanceof BitsetSimulation genomes && simulation.population() > 0) {
      long[] counts = genomes.locusCounts();
      first = (double) counts[0] / simulation.population();
      last = (double) counts[counts.length - 1] / simulation.population();
    }
    double demeSpread = demeSpread(simulation, path.get(path.size() - 1).meanLoad());
    return new History(path, firstClick, clicks, lifetime, demeSpread, first, last);
  }

  State end() {
    return path.get(path.size() - 1);
  }

  private static double demeSpread(Simulation simulation, double meanLoad) {
    return IntStream.range(0, simulation.model().demes().count())
        .mapToObj(simulation::census)
        .filter(deme -> !deme.isExtinct())
        .mapToDouble(deme -> (deme.meanLoad() - meanLoad) * (deme.meanLoad() - meanLoad))
        .average()
        .orElse(0);
  }
}
