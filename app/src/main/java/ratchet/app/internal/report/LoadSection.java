package ratchet.app.internal.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.descriptive.DoubleStatistics;
import org.apache.commons.statistics.descriptive.Statistic;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Plot;
import ratchet.engine.Bottleneck;
import ratchet.engine.Model;

/** Load, fitness and size over time, from {@code trajectory.csv}. */
final class LoadSection {
  /** Theory is drawn up to this multiple of the simulated load, which it would otherwise dwarf. */
  private static final double THEORY_HEADROOM = 3;

  private static final int FEW_ROWS = 5;

  private final Model model;
  private final long every;
  private final long plannedEnd;
  private final Loads byTime = new Loads();
  private final Loads byLogTime = new Loads();
  private final Bins fitness = new Bins(Bins.FINE);
  private final Bins best = new Bins(Bins.FINE);
  private final Bins size = new Bins(Bins.FINE);
  private final Bins extinctions = new Bins(Bins.COARSE);
  private final DoubleStatistics finalMinLoad =
      DoubleStatistics.of(Statistic.MEAN, Statistic.VARIANCE);
  private final DoubleStatistics finalMeanLoad =
      DoubleStatistics.of(Statistic.MEAN, Statistic.VARIANCE);
  private long replicates;
  private long endedEarly;
  private long lastGeneration;

  private static final class Loads {
    private final Bins least = new Bins(Bins.FINE);
    private final Bins mean = new Bins(Bins.FINE);
  }

  LoadSection(Model model, long every, long plannedEnd) {
    this.model = model;
    this.every = every;
    this.plannedEnd = plannedEnd;
  }

  /** Reads the replicate that the cursor is on. */
  Ending read(Rows rows, boolean alone) throws IOException {
    long replicate = rows.whole("replicate");
    long firstMinLoad = rows.whole("k_min");
    long generation = 0;
    long population = 0;
    double least = Double.NaN;
    double mean = Double.NaN;
    for (; rows.isIn(replicate); rows.advance()) {
      generation = rows.whole("generation");
      population = rows.whole("population");
      least = rows.real("k_min");
      mean = rows.real("k_mean");
      // A row that only the replicates ending there have would make the mean of all jump.
      if (alone || generation == plannedEnd || (generation % every == 0 && population > 0)) {
        add(generation, population, least, mean);
        fitness.add(generation, rows.real("log_mean_fitness"));
        best.add(generation, rows.real("n_best"));
      }
    }
    replicates++;
    lastGeneration = Math.max(lastGeneration, generation);
    if (population == 0) {
      extinctions.add(generation, 1);
    } else {
      endedEarly += generation < plannedEnd ? 1 : 0;
      finalMinLoad.accept(least);
      finalMeanLoad.accept(mean);
    }
    return new Ending(replicate, firstMinLoad, generation, population);
  }

  long replicates() {
    return replicates;
  }

  long lastGeneration() {
    return lastGeneration;
  }

  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    String error = finalMinLoad.getCount() > 1 ? " (mean ± SE)" : "";
    facts.put("Replicates", Words.count(replicates));
    facts.put("Last generation", Words.count(lastGeneration));
    if (finalMinLoad.getCount() > 0) {
      facts.put("Final k_min" + error, estimate(finalMinLoad));
      facts.put("Final mean load" + error, estimate(finalMeanLoad));
    }
    if (extinct() > 0 || model.fecundity().isPresent()) {
      facts.put("Extinct", Words.count(extinct()) + " of " + Words.count(replicates));
    }
    return facts;
  }

  void addTo(Page page, boolean finished) {
    page.heading("Load over time");
    if (replicates > 1 && (extinct() > 0 || (finished && endedEarly > 0))) {
      page.caution(
          ("Of %s replicates, %s went extinct and %s ended alive before the last generation. Each"
                  + " point below is over those still running, so later points leave these out.")
              .formatted(Words.count(replicates), Words.count(extinct()), Words.count(endedEarly)));
    }
    long period = model.sizes().bottleneck().map(Bottleneck::period).orElse(1L);
    if (period > 1 && every % period == 0) {
      page.caution(
          "Every recorded generation is a bottleneck, because --every is a multiple of their period.");
    }
    if (lastGeneration < plannedEnd && every > 1 && lastGeneration / FEW_ROWS < every) {
      page.caution("Few generations were recorded before the end. A smaller --every shows more.");
    }
    String spread = spread();
    page.figure(loads(byTime, false), "The mean load and k_min, the least load present." + spread);
    if (lastGeneration / 100 >= every) {
      page.figure(
          loads(byLogTime, true),
          "The same in logarithmic time, from the first recorded generation after 0. A band is the range of the rows that share a point.");
    }
    page.figure(
        overTime("Mean fitness", Axis.linear("ln mean fitness"), fitness),
        "The wild type has 0. A generation in which every fitness is 0 is left out.");
    page.figure(
        overTime("The least-loaded class", Axis.log("Individuals with load k_min"), best),
        "The ratchet clicks when this class is lost.");
    addDemography(page);
  }

  private void add(long generation, long population, double least, double mean) {
    byTime.least.add(generation, least);
    byTime.mean.add(generation, mean);
    size.add(generation, (double) population);
    if (generation > 0) {
      long place = Bins.logPlace((double) generation);
      byLogTime.least.add(place, (double) generation, least);
      byLogTime.mean.add(place, (double) generation, mean);
    }
  }

  private void addDemography(Page page) {
    if (size.lowest() < size.highest()) {
      boolean wide = size.lowest() > 0 && size.highest() > 50 * size.lowest();
      Axis axis = wide ? Axis.log("Individuals") : Axis.whole("Individuals").covering(0);
      page.figure(overTime("Population size", axis, size), "The realised size, over all demes.");
    }
    if (replicates > 1 && extinct() > 0) {
      page.figure(
          new Plot(
                  "Extinction",
                  Axis.whole("Generation"),
                  Axis.linear("Share extinct").covering(0, 1))
              .add(Curves.cumulative(extinctions, replicates, lastGeneration)),
          "The share of all replicates that had died out by each generation.");
    }
  }

  private Plot loads(Loads loads, boolean logTime) {
    Axis time = logTime ? Axis.log("Generation") : Axis.whole("Generation");
    Plot plot =
        new Plot(
            logTime ? "Load, in logarithmic time" : "Load",
            time,
            Axis.linear("Mutated loci").covering(0));
    plot.add(Curves.ranged("mean load", loads.mean)).add(Curves.ranged("k_min", loads.least));
    Optional<Predictions> theory = Predictions.of(model);
    if (theory.isPresent() && lastGeneration > 0 && !loads.mean.isEmpty()) {
      double ceiling = THEORY_HEADROOM * Math.max(1, loads.mean.highest());
      theory.get().addLoads(plot, loads.mean.x()[0], (double) lastGeneration, logTime, ceiling);
    }
    return plot;
  }

  private String spread() {
    boolean pooled = byTime.mean.width() > (double) every;
    String over =
        replicates > 1
            ? "replicates" + (pooled ? " and neighbouring generations" : "")
            : "neighbouring generations";
    return replicates > 1 || pooled
        ? " In all time courses a line is the mean over " + over + ", and its band their range."
        : "";
  }

  private long extinct() {
    return (long) extinctions.total();
  }

  private static String estimate(DoubleStatistics values) {
    double count = (double) values.getCount();
    double error =
        count > 1 ? Math.sqrt(values.getAsDouble(Statistic.VARIANCE) / count) : Double.NaN;
    return Words.estimate(values.getAsDouble(Statistic.MEAN), error);
  }

  private static Plot overTime(String title, Axis axis, Bins bins) {
    return new Plot(title, Axis.whole("Generation"), axis).add(Curves.ranged("", bins));
  }
}
