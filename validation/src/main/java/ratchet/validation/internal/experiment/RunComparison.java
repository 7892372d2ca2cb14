package ratchet.validation.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ratchet.engine.Model;
import ratchet.validation.internal.classes.Extensions;
import ratchet.validation.internal.random.Streams;
import ratchet.validation.internal.statistics.Moments;
import ratchet.validation.internal.statistics.Samples;

/**
 * Whole runs of an engine against as many runs of a simulated reference. Where class counts cannot
 * follow the model, the reference must have genomes.
 */
public record RunComparison(Replicates<?> runs, Starter<?> reference, long generations)
    implements Experiment {
  @Override
  public void run(long seed, Findings findings) {
    Model model = runs.model();
    Sides sides =
        new Sides(
            runs.map(seed, simulation -> History.of(simulation, generations)),
            new Replicates<>(reference, model, runs.count())
                .map(
                    Streams.derive(seed, "reference"),
                    simulation -> History.of(simulation, generations)),
            findings);
    sides.distribution("k_min", history -> history.end().minLoad());
    sides.mean("k_min", history -> history.end().minLoad());
    sides.distribution("k_mean", history -> history.end().meanLoad());
    sides.mean("k_mean", history -> history.end().meanLoad());
    sides.spread("k_mean", history -> history.end().meanLoad());
    sides.mean("k_var", history -> history.end().variance());
    sides.distribution("first click", History::firstClick);
    sides.mean("clicks", History::clicks);
    if (model.fecundity().isPresent() || hasLethalLocus(model)) {
      sides.distribution("lifetime", History::lifetime);
      sides.mean(
          "population",
          history ->
              history.path().stream().mapToDouble(History.State::population).sum()
                  / history.path().size());
    }
    if (model.demes().count() > 1) {
      sides.mean("variance among demes", History::demeSpread);
    }
    if (Extensions.needingGenomes(model).isPresent()) {
      sides.mean("first locus", History::firstLocus);
      sides.mean("last locus", History::lastLocus);
    }
    double[] stops = Arrays.stream(History.stops(generations)).asDoubleStream().toArray();
    sides.path(stops, "mean k_min", History.State::minLoad);
    sides.path(stops, "mean k_mean", History.State::meanLoad);
    sides.path(stops, "mean k_var", History.State::variance);
  }

  private static boolean hasLethalLocus(Model model) {
    return IntStream.range(0, model.loci()).anyMatch(locus -> model.selection().at(locus) == 1);
  }

  private record Sides(List<History> ours, List<History> theirs, Findings findings) {
    void mean(String name, ToDoubleFunction<History> value) {
      findings.add(
          name + ": mean",
          Samples.sameMean(Replicates.column(ours, value), Replicates.column(theirs, value)));
    }

    void spread(String name, ToDoubleFunction<History> value) {
      findings.add(
          name + ": spread",
          Samples.sameSpread(Replicates.column(ours, value), Replicates.column(theirs, value)));
    }

    void distribution(String name, ToDoubleFunction<History> value) {
      double[] sample = Replicates.column(ours, value);
      double[] reference = Replicates.column(theirs, value);
      findings.add(name + ": distribution", Samples.sameDistribution(sample, reference));
      double[] x = Samples.distinct(sample, reference);
      findings.draw(
          Overlay.of(
              name,
              "cumulative share",
              true,
              x,
              Samples.cumulative(sample, x),
              Samples.cumulative(reference, x)));
    }

    void path(double[] stops, String name, ToDoubleFunction<History.State> value) {
      findings.draw(
          Overlay.of("generation", name, false, stops, means(ours, value), means(theirs, value)));
    }

    private static double[] means(List<History> runs, ToDoubleFunction<History.State> value) {
      return IntStream.range(0, runs.get(0).path().size())
          .mapToObj(
              stop -> Replicates.column(runs, run -> value.applyAsDouble(run.path().get(stop))))
          .mapToDouble(values -> Moments.of(values).mean())
          .toArray();
    }
  }
}
