package ratchet.app.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ratchet.engine.Engine;
import ratchet.engine.Simulation;
import ratchet.validation.internal.random.Streams;
import ratchet.validation.internal.statistics.Moments;

/**
 * Replicates of one setting.
 *
 * @param readings what is taken from each, in the order of time
 * @param shownSingly how many of the first replicates get rows of their own too
 */
record Batch(Setting setting, List<Reading> readings, int replicates, int shownSingly) {
  /** Returns the source of the rows of one replicate. */
  static String single(String engine, int replicate) {
    return engine + " replicate " + replicate;
  }

  /** Runs the replicates side by side, in the caller's pool, and reports each that ends. */
  List<Row> run(Engine engine, long figureSeed, Runnable onRun) {
    // Nine digits survive a spreadsheet, and the settings of a figure are still independent.
    long seed = Math.floorMod(Streams.derive(figureSeed, setting.columns()), 1_000_000_000L);
    List<double[]> runs =
        IntStream.rangeClosed(1, replicates)
            .parallel()
            .mapToObj(
                replicate -> {
                  double[] values = measure(engine, seed, replicate);
                  onRun.run();
                  return values;
                })
            .toList();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      int reading = i;
      Moments moments = Moments.of(runs.stream().mapToDouble(run -> run[reading]).toArray());
      rows.add(
          new Row(
              engine.name(),
              setting,
              readings.get(i),
              moments.mean(),
              moments.standardError(),
              replicates,
              seed));
    }
    for (int run = 0; run < Math.min(shownSingly, replicates); run++) {
      String source = single(engine.name(), run + 1);
      for (int i = 0; i < readings.size(); i++) {
        rows.add(new Row(source, setting, readings.get(i), runs.get(run)[i], Double.NaN, 1, seed));
      }
    }
    return rows;
  }

  private double[] measure(Engine engine, long seed, int replicate) {
    double[] values = new double[readings.size()];
    try (Simulation simulation = engine.start(setting.model(), seed, replicate, 1)) {
      for (int i = 0; i < values.length; i++) {
        Reading reading = readings.get(i);
        for (long generation = reading.first(); generation <= reading.last(); generation++) {
          while (simulation.generation() < generation && !isAbsorbed(simulation)) {
            simulation.step();
          }
          values[i] += reading.measured().of(simulation.census(), setting.loci());
        }
        values[i] /= (double) (reading.last() - reading.first() + 1);
      }
    }
    return values;
  }

  /** Once every locus is lost for good, no later generation differs. */
  private boolean isAbsorbed(Simulation simulation) {
    return setting.v() == 0 && simulation.minLoad() == setting.loci();
  }
}
