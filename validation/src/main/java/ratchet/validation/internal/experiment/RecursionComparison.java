package ratchet.validation.internal.experiment;

import java.util.List;
import java.util.stream.IntStream;
import ratchet.engine.Census;
import ratchet.validation.internal.reference.InfinitePopulation;
import ratchet.validation.internal.statistics.Moments;
import ratchet.validation.internal.statistics.Samples;

/**
 * A large population against the infinite one. Every class that matters must be large, so that the
 * bias of order 1/N is far below the noise.
 */
public record RecursionComparison(Replicates<?> runs, int generations) implements Experiment {
  @Override
  public void run(long seed, Findings findings) {
    InfinitePopulation recursion = new InfinitePopulation(runs.model());
    double[] shares = recursion.start();
    for (int t = 0; t < generations; t++) {
      shares = recursion.next(shares);
    }
    List<Census> ends =
        runs.map(
            seed,
            simulation -> {
              simulation.run(generations, unused -> {});
              return simulation.census();
            });
    findings.add(
        "k_mean: mean",
        Samples.meanIs(
            Replicates.column(ends, Census::meanLoad), InfinitePopulation.meanLoad(shares)));
    findings.add("unmutated share: mean", Samples.meanIs(shares(ends, 0), shares[0]));

    double[] loads = IntStream.range(0, shares.length).asDoubleStream().toArray();
    double[] observed =
        IntStream.range(0, shares.length)
            .mapToDouble(load -> Moments.of(shares(ends, load)).mean())
            .toArray();
    findings.draw(Overlay.of("load", "share of individuals", false, loads, observed, shares));
  }

  private static double[] shares(List<Census> ends, int load) {
    return Replicates.column(ends, census -> (double) census.count(load) / census.population());
  }
}
