package ratchet.validation.internal.reference;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import ratchet.engine.Model;

/** One generation as parents: how a single offspring is made, step by step as the model says. */
public final class Parenthood {
  private final Model model;
  private final List<List<BitSet>> demes;
  private final List<double[]> logFitnesses;
  private final List<Lottery> lotteries;

  /** Takes the genomes of each deme, which it never changes. */
  public Parenthood(Model model, List<List<BitSet>> demes) {
    this.model = model;
    this.demes = demes;
    double[] logFactors =
        IntStream.range(0, model.selection().isUniform() ? 1 : model.loci())
            .mapToDouble(locus -> StrictMath.log1p(-model.selection().at(locus)))
            .toArray();
    logFitnesses =
        demes.stream()
            .map(deme -> deme.stream().mapToDouble(one -> logFitness(one, logFactors)).toArray())
            .toList();
    lotteries = logFitnesses.stream().map(Lottery::new).toList();
  }

  /** Returns the logarithm of a deme's summed absolute fitness. */
  public double logTotalFitness(int deme) {
    return Lottery.logSum(logFitnesses.get(deme));
  }

  /** Returns the logarithm of the whole population's summed absolute fitness. */
  public double logTotalFitness() {
    return Lottery.logSum(
        IntStream.range(0, demes.size()).mapToDouble(this::logTotalFitness).toArray());
  }

  /** Returns whether any offspring for a deme can be born. */
  public boolean canSupply(int deme) {
    double migration = model.demes().migration();
    return IntStream.range(0, demes.size())
        .filter(source -> source == deme ? migration < 1 : migration > 0)
        .anyMatch(source -> lotteries.get(source).hasWinner());
  }

  /** Returns one offspring for a deme, or nothing if its source deme is empty or has no fitness. */
  public Optional<BitSet> bear(UniformRandomProvider random, int deme) {
    int source = deme;
    if (random.nextDouble() < model.demes().migration()) {
      source = (deme + 1 + random.nextInt(demes.size() - 1)) % demes.size();
    }
    List<BitSet> adults = demes.get(source);
    Lottery byFitness = lotteries.get(source);
    if (!byFitness.hasWinner()) {
      return Optional.empty();
    }
    BitSet genome = (BitSet) adults.get(byFitness.draw(random)).clone();
    if (random.nextDouble() < model.outcrossing().probability()) {
      recombine(random, genome, adults.get(byFitness.draw(random)));
    }
    if (random.nextDouble() < model.transfer().probability()) {
      transfer(random, genome, adults.get(random.nextInt(adults.size())));
    }
    mutate(random, genome);
    return Optional.of(genome);
  }

  private void recombine(UniformRandomProvider random, BitSet genome, BitSet second) {
    boolean copyingSecond = false;
    for (int locus = 1; locus < model.loci(); locus++) {
      copyingSecond ^= random.nextDouble() < model.outcrossing().crossover();
      if (copyingSecond) {
        genome.set(locus, second.get(locus));
      }
    }
  }

  private void transfer(UniformRandomProvider random, BitSet genome, BitSet donor) {
    int start = random.nextInt(model.loci());
    for (int i = 0; i < model.transfer().tract(); i++) {
      int locus = (start + i) % model.loci();
      genome.set(locus, donor.get(locus));
    }
  }

  private void mutate(UniformRandomProvider random, BitSet genome) {
    for (int locus = 0; locus < model.loci(); locus++) {
      double rate = (genome.get(locus) ? model.backRate() : model.forwardRate()).at(locus);
      if (random.nextDouble() < rate) {
        genome.flip(locus);
      }
    }
  }

  private double logFitness(BitSet genome, double[] logFactors) {
    if (genome.isEmpty()) {
      return 0;
    }
    if (model.selection().isUniform()) {
      return logFactors[0] * StrictMath.pow(genome.cardinality(), model.epistasis());
    }
    double sum = 0;
    for (int locus = genome.nextSetBit(0); locus >= 0; locus = genome.nextSetBit(locus + 1)) {
      sum += logFactors[locus];
    }
    return sum;
  }
}
