package ratchet.validation.internal.experiment;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Model;
import ratchet.validation.Theory;
import ratchet.validation.internal.statistics.Counts;
import ratchet.validation.internal.statistics.Evidence;
import ratchet.validation.internal.statistics.Samples;

/** Textbook results of population genetics. */
public final class KnownResults {
  /** Far beyond the life of any polymorphism, in multiples of N. */
  private static final int LONGEST_SOJOURN = 1000;

  private KnownResults() {}

  /**
   * Kimura's chance that some copies of an allele fix, at one locus without mutation. The formula
   * is a diffusion limit, so s must be small.
   */
  public static Experiment fixation(Candidate engine, Model model, int copies, int replicates) {
    double size = (double) model.population();
    double advantage = StrictMath.log1p(-model.selection().at(0));
    double chance =
        advantage == 0
            ? copies / size
            : StrictMath.expm1(-2 * advantage * copies) / StrictMath.expm1(-2 * advantage * size);
    Replicates<BitsetSimulation> runs =
        founded(engine, model, replicates, i -> clone(1, i < copies));
    return (seed, findings) -> {
      long fixed = runs.map(seed, KnownResults::fixes).stream().filter(fix -> fix).count();
      findings.add("fixation probability", Counts.shareIs(fixed, replicates, chance));
    };
  }

  /**
   * The decay of linkage disequilibrium between two neutral loci, from its greatest value of 1/4:
   * its mean shrinks by exactly (1-r)(1-1/N) each generation.
   */
  public static Experiment linkageDecay(
      Candidate engine, Model model, int first, int second, int generations, int replicates) {
    double kept = (1 - recombination(model, second - first)) * (1 - 1.0 / model.population());
    double expected = 0.25 * StrictMath.pow(kept, generations);
    Replicates<BitsetSimulation> runs =
        founded(engine, model, replicates, i -> clone(model.loci(), 2L * i < model.population()));
    return (seed, findings) -> {
      List<Double> ends =
          runs.map(
              seed,
              simulation -> {
                simulation.run(generations, unused -> {});
                return disequilibrium(simulation, first, second);
              });
      findings.add("D: mean", Samples.meanIs(Replicates.column(ends, end -> end), expected));
    };
  }

  /** Each locus of a large population settles at its own mutation-selection balance. */
  public static Experiment locusEquilibria(Replicates<BitsetSimulation> runs, int generations) {
    Model model = runs.model();
    return (seed, findings) -> {
      List<long[]> ends =
          runs.map(
              seed,
              simulation -> {
                simulation.run(generations, unused -> {});
                return simulation.locusCounts();
              });
      List<Evidence> loci =
          IntStream.range(0, model.loci())
              .mapToObj(
                  locus ->
                      Samples.meanIs(
                          Replicates.column(ends, end -> (double) end[locus] / model.population()),
                          balance(model, locus)))
              .toList();
      findings.addWorst(loci, locus -> "frequency: worst locus, " + (locus + 1));
      findings.draw(Overlay.byLocus("frequency", loci));
    };
  }

  private static Replicates<BitsetSimulation> founded(
      Candidate engine, Model model, int replicates, IntFunction<BitSet> genomes) {
    return new Replicates<>(
        (same, seed, replicate) -> engine.startFrom(same, seed, replicate, genomes),
        model,
        replicates);
  }

  private static BitSet clone(int loci, boolean mutated) {
    BitSet genome = new BitSet();
    genome.set(0, loci, mutated);
    return genome;
  }

  private static boolean fixes(BitsetSimulation simulation) {
    long limit = LONGEST_SOJOURN * simulation.population();
    while (simulation.census().loads().length > 1 && simulation.generation() < limit) {
      simulation.run(simulation.generation() + 10, unused -> {});
    }
    return simulation.minLoad() == 1;
  }

  /** Returns the chance that an offspring has two loci from independently drawn adults. */
  private static double recombination(Model model, int distance) {
    double oddSwitches =
        (1 - StrictMath.pow(1 - 2 * model.outcrossing().crossover(), distance)) / 2;
    double bySex = model.outcrossing().probability() * oddSwitches;
    int loci = model.loci();
    int tract = model.transfer().tract();
    double both =
        (Math.max(0, tract - distance) + Math.max(0, tract - (loci - distance))) / (double) loci;
    double justOne = 2 * ((double) tract / loci - both);
    double transfer = model.transfer().probability();
    return transfer * justOne + (1 - transfer * (justOne + both)) * bySex;
  }

  private static double disequilibrium(BitsetSimulation simulation, int first, int second) {
    double size = (double) simulation.population();
    long both =
        LongStream.range(0, simulation.population())
            .mapToObj(simulation::genome)
            .filter(genome -> genome.isMutated(first) && genome.isMutated(second))
            .count();
    long[] counts = simulation.locusCounts();
    return both / size - (counts[first] / size) * (counts[second] / size);
  }

  private static double balance(Model model, int locus) {
    Model.Builder alone = Model.builder().population(1).loci(1);
    alone.selection(model.selection().at(locus)).backRate(model.backRate().at(locus));
    return Theory.of(alone.forwardRate(model.forwardRate().at(locus)).build())
        .equilibriumFraction();
  }
}
