package ratchet.engine.internal.selection;

import java.util.Arrays;
import java.util.stream.IntStream;
import ratchet.engine.LocusValues;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.population.Block;

/**
 * Scores a genome whose loci differ in effect. A score is always worked out afresh from the genome,
 * so rounding never builds up along a lineage. Immutable.
 */
interface LocusEffects extends Genomes.Scorer {
  /** Returns the faster way of scoring that is safe for these effects. */
  static LocusEffects of(LocusValues selection, int loci) {
    double[] logFactors =
        IntStream.range(0, loci).mapToDouble(i -> StrictMath.log1p(-selection.at(i))).toArray();
    double span = 0;
    for (double logFactor : logFactors) {
      span += Double.isFinite(logFactor) ? Math.abs(logFactor) : 0;
    }
    return loci <= Products.MAX_LOCI && span <= Products.MAX_SPAN
        ? new Products(selection, loci)
        : new LogSums(logFactors);
  }

  /** See {@link Fitness#ratio}. */
  double ratio(double score, double best);

  /** See {@link Fitness#logFitness}. */
  double logFitness(double score);

  /** The score is fitness itself, from a table for each byte of the genome. */
  final class Products implements LocusEffects {
    /** Keeps the tables in a core's cache. */
    static final int MAX_LOCI = 512;

    /** Keeps every product within the range of a double. */
    static final double MAX_SPAN = 600;

    private final int width;
    private final double[] factors;

    private Products(LocusValues selection, int loci) {
      width = new Shape(loci).words();
      factors = new double[width * 8 * 256];
      Arrays.fill(factors, 1);
      for (int locus = 0; locus < loci; locus++) {
        for (int bits = 0; bits < 256; bits++) {
          if ((bits >>> (locus % 8) & 1) != 0) {
            factors[locus / 8 * 256 + bits] *= 1 - selection.at(locus);
          }
        }
      }
    }

    @Override
    public double score(long[] words, int offset) {
      double fitness = 1;
      for (int word = 0; word < width; word++) {
        long bits = words[offset + word];
        fitness *= half((int) bits, word * 2048) * half((int) (bits >>> 32), word * 2048 + 1024);
      }
      return fitness == 0 ? Block.DEAD : fitness;
    }

    private double half(int bits, int table) {
      return (factors[table + (bits & 255)] * factors[table + 256 + ((bits >>> 8) & 255)])
          * (factors[table + 512 + ((bits >>> 16) & 255)] * factors[table + 768 + (bits >>> 24)]);
    }

    @Override
    public double ratio(double score, double best) {
      return score == Block.DEAD ? 0 : score / best;
    }

    @Override
    public double logFitness(double score) {
      return StrictMath.log(score);
    }
  }

  /** The score is the logarithm of fitness, summed over the mutated loci. */
  final class LogSums implements LocusEffects {
    private final int width;
    private final double[] logFactors;

    private LogSums(double[] logFactors) {
      width = new Shape(logFactors.length).words();
      this.logFactors = logFactors;
    }

    @Override
    public double score(long[] words, int offset) {
      double sum = 0;
      for (int word = 0; word < width; word++) {
        for (long bits = words[offset + word]; bits != 0; bits &= bits - 1) {
          sum += logFactors[word * 64 + Long.numberOfTrailingZeros(bits)];
        }
      }
      return sum;
    }

    @Override
    public double ratio(double score, double best) {
      return StrictMath.exp(score - best);
    }

    @Override
    public double logFitness(double score) {
      return score;
    }
  }
}
