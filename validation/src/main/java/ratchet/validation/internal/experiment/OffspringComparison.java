package ratchet.validation.internal.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Census;
import ratchet.engine.Model;
import ratchet.validation.internal.random.Streams;
import ratchet.validation.internal.reference.IndividualOracle;
import ratchet.validation.internal.reference.Parenthood;
import ratchet.validation.internal.statistics.Counts;
import ratchet.validation.internal.statistics.Dispersion;
import ratchet.validation.internal.statistics.Evidence;

/**
 * The one-generation law for whole genomes, under any extension. In each generation the oracle
 * breeds from the engine's own parents, and the two broods are two samples of one law. The engine's
 * statistics are also counted again from its genomes.
 */
public record OffspringComparison(Replicates<BitsetSimulation> runs, long generations)
    implements Experiment {
  /** Demes are tallied apart, so that migration shows, in up to this many groups. */
  private static final int MOST_GROUPS = 4;

  private static final int FOUNDER_LINES = 7;

  /**
   * Starts an engine from a few lines of clones, each in one stretch of the population, whose
   * alternating loci show every crossover. One line carries all the severe mutations.
   */
  public static Starter<BitsetSimulation> fromFounderLines(Candidate engine) {
    return (model, seed, replicate) -> {
      List<BitSet> lines = IntStream.range(0, FOUNDER_LINES).mapToObj(i -> line(model, i)).toList();
      long size = model.sizes().initial();
      return engine.startFrom(
          model, seed, replicate, i -> lines.get((int) ((long) i * FOUNDER_LINES / size)));
    };
  }

  private static BitSet line(Model model, int line) {
    BitSet genome = MutationLaw.alternating(model.loci(), line);
    genome.set(0, Math.min(model.loci(), 2 * (line % 3)));
    IntStream.range(0, model.loci())
        .filter(locus -> model.selection().at(locus) >= 0.5)
        .forEach(locus -> genome.set(locus, line == FOUNDER_LINES / 2));
    return genome;
  }

  @Override
  public void run(long seed, Findings findings) {
    Broods broods = new Broods(runs.model());
    for (int replicate = 1; replicate <= runs.count(); replicate++) {
      UniformRandomProvider random = Streams.of(Streams.derive(seed, "oracle"), replicate, 0);
      try (BitsetSimulation simulation = runs.engine().start(runs.model(), seed, replicate)) {
        List<List<BitSet>> demes = broods.read(simulation);
        while (simulation.generation() < generations && simulation.population() > 0) {
          Parenthood parents = new Parenthood(runs.model(), demes);
          simulation.step();
          demes = broods.read(simulation);
          broods.add(random, parents, demes);
        }
      }
    }
    broods.report(findings);
  }

  private static final class Broods {
    private final Model model;
    private final List<GenomeTally> ours;
    private final List<GenomeTally> theirs;
    private long miscounts;
    private long orphans;

    Broods(Model model) {
      this.model = model;
      int groups = Math.min(MOST_GROUPS, model.demes().count());
      ours = Stream.generate(() -> new GenomeTally(model.loci())).limit(groups).toList();
      theirs = Stream.generate(() -> new GenomeTally(model.loci())).limit(groups).toList();
    }

    /** Returns the genomes of each deme, having checked the engine's statistics against them. */
    List<List<BitSet>> read(BitsetSimulation simulation) {
      List<BitSet> everyone =
          LongStream.range(0, simulation.population())
              .mapToObj(i -> simulation.genome(i).mutatedLoci())
              .toList();
      List<List<BitSet>> demes = new ArrayList<>();
      int first = 0;
      for (int deme = 0; deme < model.demes().count(); deme++) {
        Census census = simulation.census(deme);
        demes.add(everyone.subList(first, first + (int) census.population()));
        first += (int) census.population();
        miscounts += model.demes().count() == 1 || describes(census, demes.get(deme)) ? 0 : 1;
      }
      Census census = simulation.census();
      boolean right =
          describes(census, everyone)
              && (census.isExtinct() || census.minLoad() == simulation.minLoad())
              && Arrays.equals(
                  simulation.locusCounts(), IndividualOracle.locusCounts(model, everyone));
      miscounts += right ? 0 : 1;
      return demes;
    }

    void add(UniformRandomProvider random, Parenthood parents, List<List<BitSet>> demes) {
      for (int deme = 0; deme < demes.size(); deme++) {
        if (!demes.get(deme).isEmpty() && !parents.canSupply(deme)) {
          orphans += demes.get(deme).size();
          continue;
        }
        for (BitSet genome : demes.get(deme)) {
          Optional<BitSet> rival;
          do {
            rival = parents.bear(random, deme);
          } while (rival.isEmpty());
          ours.get(deme % ours.size()).add(genome);
          theirs.get(deme % ours.size()).add(rival.get());
        }
      }
    }

    void report(Findings findings) {
      findings.add("statistics unlike the genomes", Evidence.ofImpossible(miscounts));
      findings.add("offspring of barren demes", Evidence.ofImpossible(orphans));
      compareHistograms(findings, "load", GenomeTally::byLoad);
      compareHistograms(findings, "unlike neighbours", GenomeTally::byUnlikeSeams);
      comparePlaces(findings, "frequency", GenomeTally::mutated);
      comparePlaces(findings, "unlike the next", GenomeTally::unlikeSeams);
    }

    private boolean describes(Census census, List<BitSet> genomes) {
      Census truth = IndividualOracle.count(model, census.generation(), genomes);
      if (!Arrays.equals(census.loads(), truth.loads())
          || Arrays.stream(truth.loads()).anyMatch(k -> census.count(k) != truth.count(k))) {
        return false;
      }
      return truth.isExtinct()
          || census.logMeanFitness() == truth.logMeanFitness()
          || Math.abs(census.logMeanFitness() - truth.logMeanFitness())
              < 1e-9 * Math.max(1, Math.abs(truth.logMeanFitness()));
    }

    private void compareHistograms(
        Findings findings, String name, Function<GenomeTally, long[]> histogram) {
      Dispersion dispersion = Dispersion.oneSided();
      for (int group = 0; group < ours.size(); group++) {
        dispersion.addPair(histogram.apply(ours.get(group)), histogram.apply(theirs.get(group)));
      }
      if (dispersion.isInformative()) {
        findings.add(name + ": chi-square/df", dispersion.evidence());
      }
    }

    private void comparePlaces(
        Findings findings, String name, Function<GenomeTally, long[]> place) {
      List<Evidence> tests = new ArrayList<>();
      for (int group = 0; group < ours.size(); group++) {
        long[] counts = place.apply(ours.get(group));
        long[] reference = place.apply(theirs.get(group));
        long trials = Math.max(1, ours.get(group).genomes());
        for (int locus = 0; locus < model.loci(); locus++) {
          tests.add(Counts.sameShare(counts[locus], reference[locus], trials));
        }
      }
      findings.addWorst(tests, test -> name + ": worst locus, " + (test % model.loci() + 1));
      List<Evidence> firstGroup = tests.subList(0, model.loci());
      findings.draw(Overlay.byLocus(name, firstGroup));
    }
  }
}
