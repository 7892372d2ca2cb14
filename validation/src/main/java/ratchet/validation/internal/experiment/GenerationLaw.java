package ratchet.validation.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ratchet.engine.Census;
import ratchet.engine.Model;
import ratchet.engine.Simulation;
import ratchet.validation.internal.reference.InfinitePopulation;
import ratchet.validation.internal.statistics.Counts;
import ratchet.validation.internal.statistics.Dispersion;

/**
 * The one-generation law. Given one census, each deme of the next is a multinomial sample from one
 * step of the recursion. Every generation of a run is so an exact test, with N individuals' power.
 */
public record GenerationLaw(Replicates<?> runs, long generations) implements Experiment {
  /** A sum of loads with less variance than this is too skewed to test as normal. */
  private static final double LEAST_VARIANCE = 1000;

  @Override
  public void run(long seed, Findings findings) {
    Tally tally = new Tally(runs.model());
    for (int replicate = 1; replicate <= runs.count(); replicate++) {
      try (Simulation simulation = runs.engine().start(runs.model(), seed, replicate)) {
        while (simulation.generation() < generations && simulation.population() > 0) {
          tally.step(simulation);
        }
      }
    }
    tally.report(findings);
  }

  private static final class Tally {
    private final Model model;
    private final InfinitePopulation recursion;
    private final Dispersion classes = Dispersion.twoSided();
    private double offspring;
    private double expectedLoad;
    private double excessLoad;
    private double variance;

    Tally(Model model) {
      this.model = model;
      recursion = new InfinitePopulation(model);
    }

    void step(Simulation simulation) {
      List<double[]> sources =
          IntStream.range(0, model.demes().count())
              .mapToObj(deme -> recursion.next(recursion.shares(simulation.census(deme))))
              .toList();
      simulation.step();
      for (int deme = 0; deme < sources.size(); deme++) {
        Census census = simulation.census(deme);
        if (!census.isExtinct()) {
          add(census, arrivals(sources, deme));
        }
      }
    }

    void report(Findings findings) {
      if (classes.isInformative()) {
        findings.add("load classes: chi-square/df", classes.evidence());
      }
      if (variance >= LEAST_VARIANCE) {
        double expected = expectedLoad / offspring;
        findings.add(
            "offspring load: mean",
            Counts.normal(
                expected + excessLoad / offspring, expected, Math.sqrt(variance) / offspring));
      }
    }

    /** Returns the law of an offspring's load in a deme, up to the chance that it is born. */
    private double[] arrivals(List<double[]> sources, int deme) {
      double migration = model.demes().migration();
      double[] law = new double[model.loci() + 1];
      for (int source = 0; source < sources.size(); source++) {
        double share = source == deme ? 1 - migration : migration / (sources.size() - 1);
        for (int k = 0; k < law.length; k++) {
          law[k] += share * sources.get(source)[k];
        }
      }
      return law;
    }

    private void add(Census census, double[] law) {
      long[] counts = new long[law.length];
      Arrays.stream(census.loads()).forEach(load -> counts[load] = census.count(load));
      classes.add(counts, law);
      double born = Arrays.stream(law).sum();
      if (born == 0) {
        return;
      }
      double mean = InfinitePopulation.meanLoad(law) / born;
      for (int k = 0; k < law.length; k++) {
        excessLoad += counts[k] * (k - mean);
        variance += census.population() * law[k] / born * (k - mean) * (k - mean);
      }
      offspring += (double) census.population();
      expectedLoad += census.population() * mean;
    }
  }
}
