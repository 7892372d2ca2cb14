package ratchet.engine.internal.mutation;

import java.util.Arrays;
import ratchet.engine.internal.genome.Genomes;
import ratchet.engine.internal.genome.PackedGenomes;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.kernel.HitGrid;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.random.Poisson;
import ratchet.engine.internal.random.RandomStream;

/**
 * Picks loci that all have one chance. Whole-word masks supply its leading binary digits, and hits
 * the remainder; a low chance needs hits alone, and only then may genomes be shared.
 */
final class UniformLoci implements RandomLoci {
  private final Shape shape;
  private final Recipe recipe;
  private final RandomStream random;
  private final int[] positions;
  private Segment segment;

  UniformLoci(Shape shape, Recipe recipe, RandomStream random) {
    this.shape = shape;
    this.recipe = recipe;
    this.random = random;
    positions = new int[recipe.hitRate > 0 ? BATCH + Kernels.SLACK : 0];
    segment = segment(1, 0);
  }

  @Override
  public void write(Genomes genomes, boolean value) {
    if (recipe.digits > 0) {
      writeMasks((PackedGenomes) genomes, value);
    }
    if (recipe.hitRate > 0 && genomes.size() > 0) {
      for (int first = 0; first < shape.loci(); first += HitGrid.MAX_SIDE) {
        throwHits(genomes, first, value);
      }
    }
  }

  private void writeMasks(PackedGenomes genomes, boolean value) {
    if (recipe.rounds == 0) {
      Arrays.fill(genomes.words(), 0, genomes.length(), value ? -1 : 0);
    } else {
      random.bits(genomes.words(), genomes.length(), recipe.digits, recipe.rounds, value);
    }
    if (value) {
      genomes.trim();
    }
  }

  private void throwHits(Genomes genomes, int firstLocus, boolean value) {
    if (segment.grid.individuals() != genomes.size() || segment.grid.firstLocus() != firstLocus) {
      segment = segment(genomes.size(), firstLocus);
    }
    for (long left = segment.hits.draw(random); left > 0; left -= BATCH) {
      int count = (int) Math.min(left, BATCH);
      random.ints(positions, count);
      random.kernels().hitPositions(positions, count, segment.grid);
      genomes.write(positions, count, value);
    }
  }

  private Segment segment(int individuals, int firstLocus) {
    int loci = Math.min(HitGrid.MAX_SIDE, shape.loci() - firstLocus);
    HitGrid grid = new HitGrid(individuals, shape.stride(), firstLocus, loci);
    return new Segment(grid, new Poisson(recipe.hitRate * individuals * loci / grid.landing()));
  }

  /** A run of loci short enough for one grid, and the number of hits thrown at it. */
  private record Segment(HitGrid grid, Poisson hits) {}

  /**
   * A chance p split as 1 - p = (1 - digits / 2^rounds) exp(-hitRate).
   *
   * @param digits the numerator of the masks' chance; 0 for no masks
   * @param rounds the random words that one mask takes
   * @param hitRate the mean hits on a locus
   */
  record Recipe(long digits, int rounds, double hitRate) {
    /** The cost of a hit, in rounds of a mask. */
    private static final double HIT_COST = 4;

    /** The cost of a pass over the words, in rounds of a mask. */
    private static final double PASS_COST = 3;

    /** Returns the cheapest split. */
    static Recipe of(Shape shape, double chance) {
      if (chance >= 1) {
        return new Recipe(1, 0, 0);
      }
      Recipe best = split(chance, 0);
      for (int rounds = 1; rounds <= 53 && rounds + PASS_COST < best.cost(shape); rounds++) {
        Recipe next = split(chance, rounds);
        best = next.cost(shape) < best.cost(shape) ? next : best;
      }
      return best;
    }

    private static Recipe split(double chance, int rounds) {
      long digits = (long) Math.scalb(chance, rounds);
      double masked = Math.scalb((double) digits, -rounds);
      return new Recipe(digits, rounds, -StrictMath.log1p(-(chance - masked) / (1 - masked)));
    }

    private double cost(Shape shape) {
      double hits = HIT_COST * hitRate * shape.loci() / shape.words();
      return rounds == 0 ? hits : hits + rounds + PASS_COST;
    }
  }
}
