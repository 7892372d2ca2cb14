package ratchet.engine.internal.clones;

import ratchet.engine.Model;
import ratchet.engine.internal.clones.genotype.SumLayout;
import ratchet.engine.internal.cost.PopulationForecast;
import ratchet.engine.model.BoundFormula;
import ratchet.engine.model.Epoch;
import ratchet.engine.model.Feature;
import ratchet.engine.model.Formulas;

/**
 * What a model asks of the machine on the clone engine. The times are fitted to the cost map;
 * changing them changes which engine a new run gets.
 */
public final class CloneCost {
  private final Model model;
  private final SumLayout layout;

  public CloneCost(Model model) {
    this.model = model;
    layout = CloneRules.layout(model.timeline());
  }

  /**
   * Returns the least heap that the clones need, in generation 0 or in any epoch: without any
   * slack.
   */
  public long bytes() {
    return (long) PopulationForecast.most(model, this::bytes);
  }

  /** Returns how many threads the clones can keep busy. */
  public int usefulThreads() {
    double clones = PopulationForecast.most(model, PopulationForecast::clones);
    return (int) Math.max(1, Math.min(1024, clones / CloneWorkers.SHARED_WORK));
  }

  /** Returns the mean nanoseconds of a generation on one thread. */
  public double nanos() {
    return PopulationForecast.mean(model, this::nanos);
  }

  private double bytes(PopulationForecast forecast) {
    double unshared =
        EpochRules.sharesLoci(forecast.epoch())
            ? Math.max(12, forecast.hits())
            : Double.POSITIVE_INFINITY;
    double clones = Math.max(forecast.clones(), forecast.mutants());
    // Without sums or partners, only a clone that has had a mutant is sure to have a record.
    boolean borrows = layout.isLoadOnly() && EpochRules.sharesLoci(forecast.epoch());
    double settled =
        bytes(
            clones,
            borrows ? clones * Math.min(1, Math.max(0.1, forecast.hits())) : clones,
            Math.min(forecast.differences(), unshared));
    // Given founders share their long lists from the start.
    double atStart =
        model.has(Feature.FOUNDERS) ? Math.min(forecast.atStart(), unshared) : forecast.atStart();
    return Math.max(settled, bytes(forecast.founders(), forecast.founders(), atStart));
  }

  private double bytes(double clones, double records, double listed) {
    return 28 * clones
        + 8 * records * (layout.header() + listed)
        + 600.0 * model.timeline().demes();
  }

  private double nanos(PopulationForecast forecast) {
    Epoch epoch = forecast.epoch();
    double listed = Math.min(EpochRules.LONGEST_OWN_LIST, forecast.differences());
    double summing =
        (epoch.genome().oneEffect().isPresent() ? 30 : 60)
            + 3 * (layout.header() - 1 - layout.own());
    double mutant = 35 + 7 * listed + summing * (1 + forecast.hits());
    // A migrant copies its own list, but partners are compared at all loci where they differ.
    boolean partners = epoch.outcrossing().probability() + epoch.transfer().probability() > 0;
    double newcomer = 150 + 15 * (partners ? forecast.differences() : listed);
    return 250
        + 550.0 * (model.timeline().demes() - 1)
        + (8 + reading(epoch.formulas())) * forecast.clones()
        + mutant * forecast.mutants()
        + newcomer * forecast.newcomers();
  }

  /** Returns the nanoseconds of the formulas that read every clone in every generation. */
  private static double reading(Formulas formulas) {
    BoundFormula fitness = formulas.fitness().orElse(null);
    double weighing =
        fitness == null || !fitness.readsGeneration() ? 0 : fitness.isOfLoad() ? 2 : 12;
    return weighing + (formulas.mutationFactor().isPresent() ? 12 : 0);
  }
}
