package ratchet.validation.internal.reference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Census;
import ratchet.engine.Genome;
import ratchet.engine.Model;
import ratchet.validation.internal.random.Streams;

/** The whole model, every extension included, one individual and one locus at a time. */
public final class IndividualOracle extends ReferenceSimulation implements BitsetSimulation {
  private final UniformRandomProvider random;
  private List<List<BitSet>> demes = new ArrayList<>();
  private long scheduled;

  /** Starts a replicate at generation 0. */
  public IndividualOracle(Model model, long seed, long replicate) {
    super(model);
    random = Streams.of(seed, replicate, -2);
    scheduled = model.sizes().initial();
    for (int d = 0; d < model.demes().count(); d++) {
      List<BitSet> deme = new ArrayList<>();
      while (deme.size() < scheduled / model.demes().count()) {
        BitSet genome = new BitSet();
        for (int locus = 0; locus < model.loci(); locus++) {
          genome.set(locus, random.nextDouble() < model.startFrequency(locus));
        }
        deme.add(genome);
      }
      demes.add(deme);
    }
  }

  @Override
  void reproduce() {
    scheduled = model().sizes().next(generation(), scheduled);
    Parenthood parents = new Parenthood(model(), demes);
    List<List<BitSet>> next = new ArrayList<>();
    for (int d = 0; d < demes.size(); d++) {
      List<BitSet> deme = new ArrayList<>();
      for (long left = plannedSize(parents, d); left > 0; left--) {
        parents.bear(random, d).ifPresent(deme::add);
      }
      next.add(deme);
    }
    demes = next;
  }

  /** Under meltdown, counts the arrivals of a Poisson process until the deme is full. */
  private long plannedSize(Parenthood parents, int deme) {
    long room = scheduled / demes.size();
    if (model().fecundity().isEmpty()) {
      return room;
    }
    double time = model().fecundity().getAsDouble() * StrictMath.exp(parents.logTotalFitness(deme));
    for (long arrivals = 0; arrivals < room; arrivals++) {
      time += StrictMath.log(1 - random.nextDouble());
      if (time <= 0) {
        return arrivals;
      }
    }
    return room;
  }

  @Override
  public long population() {
    return demes.stream().mapToLong(List::size).sum();
  }

  @Override
  public int minLoad() {
    return everyone().stream().mapToInt(BitSet::cardinality).min().orElseThrow();
  }

  @Override
  public Census census() {
    return count(model(), generation(), everyone());
  }

  @Override
  public Census census(int deme) {
    return count(model(), generation(), demes.get(deme));
  }

  @Override
  public Genome genome(long individual) {
    return Genome.of(model().loci(), everyone().get(Math.toIntExact(individual)));
  }

  @Override
  public long[] locusCounts() {
    return locusCounts(model(), everyone());
  }

  /** Returns the census of some genomes. */
  public static Census count(Model model, long generation, List<BitSet> genomes) {
    SortedMap<Integer, Long> classes = new TreeMap<>();
    genomes.forEach(genome -> classes.merge(genome.cardinality(), 1L, Long::sum));
    return Census.of(
        generation,
        classes.keySet().stream().mapToInt(Integer::intValue).toArray(),
        classes.values().stream().mapToLong(Long::longValue).toArray(),
        new Parenthood(model, List.of(genomes)).logTotalFitness() - StrictMath.log(genomes.size()));
  }

  /** Returns, for each locus, in how many of some genomes it is mutated. */
  public static long[] locusCounts(Model model, List<BitSet> genomes) {
    long[] counts = new long[model.loci()];
    genomes.forEach(genome -> genome.stream().forEach(locus -> counts[locus]++));
    return counts;
  }

  private List<BitSet> everyone() {
    return demes.stream().flatMap(List::stream).toList();
  }
}
