package ratchet.engine.internal.clones;

import ratchet.engine.Model;
import ratchet.engine.internal.genome.Diploid;
import ratchet.engine.internal.genome.Shape;
import ratchet.engine.internal.genome.Storage;
import ratchet.engine.internal.population.Layout;

/**
 * The nanoseconds that a generation takes on one thread, roughly. The constants are fitted to the
 * cost map; changing them changes which engine {@code auto} picks for a new run.
 */
public final class GenerationCosts {
  private GenerationCosts() {}

  /** Returns the cost on the bitset engine, for a finite genome. */
  public static double bitset(Model model, CloneForecast forecast) {
    Shape shape = Diploid.rowOf(model);
    double words = shape.words();
    double hits = Math.min(forecast.hits(), 4 * words);
    double sex = model.outcrossing().probability() + model.selfing();
    double transfer = model.transfer().probability();
    Storage storage = Storage.fastest(shape, (long) forecast.size(), hits, sex, transfer);
    // From 1 where the genomes fit a core's cache to 4 where they fit none.
    double remoteness = Math.max(1, Math.min(4, StrictMath.log10(forecast.size() * words) - 4));
    double genomes =
        storage.shares()
            ? shared(model, forecast, words, storage.pages())
            : 0.15 * Math.max(0, storage.copiedWords(shape.words()) - 2) * remoteness
                + hits * (words <= 8 ? 0.7 : 4);
    double fitness =
        model.hasOneEffect() ? 0 : 4 + 0.03 * words + Math.min(forecast.differences(), 2 * words);
    double partners =
        sex * (6 + 3 * words)
            + transfer * (storage.shares() ? 75 : 25 + 0.7 * words)
            + model.demes().migration() * (60 + words);
    return 150
        + 500.0 * (model.demes().count() - 1)
        + forecast.size() * (3.5 + genomes + fitness + partners);
  }

  /**
   * Returns what an offspring's shared genome costs: its patches, and the pages that are copied.
   */
  private static double shared(Model model, CloneForecast forecast, double words, int pages) {
    int blockSize = Layout.blockSize(model);
    boolean blocks = forecast.size() > (double) blockSize * model.demes().count();
    // Offspring that change their block, and donors, take along the pages that are not blank.
    double moved = (blocks ? 0.7 / Math.sqrt(blockSize) : 0) + model.transfer().probability();
    double stored = words * Math.min(1, forecast.differences() / (5 * pages));
    return 0.25 * pages + forecast.hits() * (18 + 0.1 * words / pages) + 0.4 * moved * stored;
  }

  /** Returns the cost on the clone engine, for haploids. */
  public static double clones(Model model, CloneForecast forecast) {
    double listed = Math.min(CloneRules.LONGEST_OWN_LIST, forecast.differences());
    double mutant = 35 + 7 * listed + (model.hasOneEffect() ? 30 : 60) * (1 + forecast.hits());
    // A migrant copies its own list, but partners are compared at all loci where they differ.
    boolean partners = model.outcrossing().probability() + model.transfer().probability() > 0;
    double newcomer = 150 + 15 * (partners ? forecast.differences() : listed);
    return 250
        + 550.0 * (model.demes().count() - 1)
        + 8 * forecast.clones()
        + mutant * forecast.mutants()
        + newcomer * forecast.newcomers();
  }
}
