package ratchet.validation.internal.experiment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Genome;
import ratchet.engine.LocusValues;
import ratchet.engine.Model;
import ratchet.validation.internal.statistics.Counts;
import ratchet.validation.internal.statistics.Dispersion;
import ratchet.validation.internal.statistics.Evidence;

/**
 * One generation from a clone in which every other locus is mutated, and from its complement. The
 * changes at each locus are then independent binomials, at rate u in one clone and v in the other.
 */
public record MutationLaw(Candidate engine, Model model, int replicates) implements Experiment {
  /** Twin offspring are looked for only if a correct engine shows any this rarely. */
  private static final double TWIN_CHANCE = 1e-12;

  private static final int TWIN_REPLICATES = 2;

  @Override
  public void run(long seed, Findings findings) {
    long[] gained = new long[model.loci()];
    long[] lost = new long[model.loci()];
    boolean seekTwins = twinChance() < TWIN_CHANCE;
    Set<Genome> seen = new HashSet<>();
    long twins = 0;
    for (int run = 0; run < 2 * replicates; run++) {
      BitSet parent = alternating(model.loci(), run);
      try (BitsetSimulation simulation =
          engine.startFrom(model, seed, run + 1L, unused -> parent)) {
        simulation.step();
        long[] counts = simulation.locusCounts();
        for (int locus = 0; locus < counts.length; locus++) {
          gained[locus] += parent.get(locus) ? 0 : counts[locus];
          lost[locus] += parent.get(locus) ? model.population() - counts[locus] : 0;
        }
        if (seekTwins && run % 2 == 0 && run < 2 * TWIN_REPLICATES) {
          for (long i = 0; i < model.population(); i++) {
            twins += seen.add(simulation.genome(i)) ? 0 : 1;
          }
        }
      }
    }
    report(findings, "u", gained, model.forwardRate());
    report(findings, "v", lost, model.backRate());
    if (seekTwins) {
      findings.add("offspring with the same mutations", Evidence.ofImpossible(twins));
    }
  }

  /** Returns a genome in which the even loci are mutated, or the odd ones for an odd phase. */
  static BitSet alternating(int loci, int phase) {
    BitSet genome = new BitSet();
    IntStream.range(0, loci).filter(locus -> (locus + phase) % 2 == 0).forEach(genome::set);
    return genome;
  }

  private double twinChance() {
    double offspring = (double) TWIN_REPLICATES * model.population();
    double chance = offspring * offspring / 2;
    for (int locus = 0; locus < model.loci(); locus++) {
      double rate = (locus % 2 == 0 ? model.backRate() : model.forwardRate()).at(locus);
      chance *= 1 - 2 * rate * (1 - rate);
    }
    return chance;
  }

  private void report(Findings findings, String name, long[] changes, LocusValues rates) {
    long trials = replicates * model.population();
    List<Evidence> loci = new ArrayList<>();
    Dispersion dispersion = Dispersion.twoSided();
    double total = 0;
    double expected = 0;
    double variance = 0;
    for (int locus = 0; locus < changes.length; locus++) {
      double rate = rates.at(locus);
      loci.add(Counts.shareIs(changes[locus], trials, rate));
      dispersion.add(
          new long[] {changes[locus], trials - changes[locus]}, new double[] {rate, 1 - rate});
      total += (double) changes[locus];
      expected += trials * rate;
      variance += trials * rate * (1 - rate);
    }
    double tests = (double) trials * changes.length;
    findings.add(
        name + ": mean",
        Counts.normal(total / tests, expected / tests, Math.sqrt(variance) / tests));
    findings.addWorst(loci, locus -> name + ": worst locus, " + (locus + 1));
    if (dispersion.isInformative()) {
      findings.add(name + " by locus: chi-square/df", dispersion.evidence());
    }
    findings.draw(Overlay.byLocus(name, loci));
  }
}
