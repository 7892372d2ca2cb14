package ratchet.engine.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import ratchet.engine.Census;
import ratchet.engine.Model;
import ratchet.engine.internal.genome.GenomeView;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.population.Extent;
import ratchet.engine.internal.population.LoadTally;
import ratchet.engine.internal.population.Population;

/** Measures one kind of loci at a time, at a cost that follows the words which the kind spans. */
final class KindSurvey {
  private final Model model;
  private final Population population;
  private final Crew crew;
  private final @Nullable KindLoci[] kinds;
  private final List<BlockReader> readers;
  private double[] logFactors = new double[0];

  KindSurvey(Model model, Population population, Crew crew) {
    this.model = model;
    this.population = population;
    this.crew = crew;
    kinds = new KindLoci[model.kinds().count()];
    readers = crew.equip(random -> new BlockReader(population.layout().blockSize()));
  }

  Census census(int kind, long generation) {
    KindLoci loci = loci(kind);
    Extent extent = population.extent();
    LoadTally loads = new LoadTally(crew.workers().threads());
    double[] bests = new double[extent.blocks()];
    double[] sums = new double[extent.blocks()];
    crew.workers()
        .forEach(
            extent.blocks(),
            (thread, rank) -> {
              Genomes genomes = population.block(extent.block(rank)).genomes();
              BlockReader reader = readers.get(thread);
              reader.read(genomes, loci);
              loads.add(thread, reader.loads, genomes.size());
              bests[rank] = reader.best;
              sums[rank] = reader.sum(genomes.size());
            });
    double best = Arrays.stream(bests).max().orElseThrow();
    double sum = 0;
    for (int rank = 0; rank < sums.length; rank++) {
      sum += sums[rank] == 0 ? 0 : sums[rank] * StrictMath.exp(bests[rank] - best);
    }
    return loads.census(generation, best + StrictMath.log(sum / population.size()));
  }

  /**
   * Returns the mean number of heterozygous loci of a kind, among diploids that are not extinct.
   */
  double heterozygosity(int kind) {
    KindLoci loci = loci(kind);
    Extent extent = population.extent();
    LongAdder total = new LongAdder();
    crew.workers()
        .forEach(
            extent.blocks(),
            (thread, rank) ->
                total.add(heterozygous(population.block(extent.block(rank)).genomes(), loci)));
    return (double) total.sum() / population.size();
  }

  private long heterozygous(Genomes genomes, KindLoci loci) {
    GenomeView view = new GenomeView();
    long sum = 0;
    for (int i = 0; i < genomes.size(); i++) {
      if (kinds.length == 1) {
        sum += genomes.load(i) - 2 * genomes.homozygous(i);
      } else {
        genomes.view(i, view);
        sum += loci.heterozygous(view.words(), view.offset());
      }
    }
    return sum;
  }

  private KindLoci loci(int kind) {
    KindLoci loci = kinds[kind];
    if (loci == null) {
      loci = new KindLoci(model, kind, this::logFactors);
      kinds[kind] = loci;
    }
    return loci;
  }

  private double[] logFactors() {
    if (logFactors.length == 0) {
      logFactors = KindLoci.logFactors(model);
    }
    return logFactors;
  }

  /** One thread's lists for a block. */
  private static final class BlockReader {
    private static final int REMEMBERED_BITS = 10;

    final int[] loads;

    /** The logarithm of the highest fitness. */
    double best;

    private final double[] logFitnesses;
    private final GenomeView view = new GenomeView();

    /** Recent arguments of the exponential, and its values: many individuals share a fitness. */
    private final double[] arguments = new double[1 << REMEMBERED_BITS];

    private final double[] values = new double[1 << REMEMBERED_BITS];

    BlockReader(int blockSize) {
      loads = new int[blockSize];
      logFitnesses = new double[blockSize];
      Arrays.fill(values, 1);
    }

    void read(Genomes genomes, KindLoci loci) {
      best = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < genomes.size(); i++) {
        genomes.view(i, view);
        loads[i] = loci.load(view.words(), view.offset());
        logFitnesses[i] = loci.logFitness(view.words(), view.offset(), loads[i]);
        if (logFitnesses[i] > best) {
          best = logFitnesses[i];
        }
      }
    }

    /** Returns the summed fitness of the block, relative to the highest. */
    double sum(int size) {
      double sum = 0;
      for (int i = 0; i < size && best != Double.NEGATIVE_INFINITY; i++) {
        sum += exp(logFitnesses[i] - best);
      }
      return sum;
    }

    private double exp(double argument) {
      long hash = Double.doubleToRawLongBits(argument) * 0x9e3779b97f4a7c15L;
      int slot = (int) (hash >>> -REMEMBERED_BITS);
      if (arguments[slot] != argument) {
        arguments[slot] = argument;
        values[slot] = StrictMath.exp(argument);
      }
      return values[slot];
    }
  }
}
