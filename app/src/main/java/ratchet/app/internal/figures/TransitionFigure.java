package ratchet.app.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Picture;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.chart.Series;
import ratchet.app.internal.figures.Reading.Statistic;

/**
 * Figures 4 and 5: the load after a long time against the genomic mutation rate. Figure 4 has one
 * population size and both theories, and Figure 5 three sizes.
 */
record TransitionFigure(String name, List<Integer> sizes, Scale scale) implements Figure {
  private static final int LOCI = 100;

  /** Quarter decades, and eighths where the largest population changes fastest. */
  private static final List<Double> GENOMIC_RATES =
      Stream.of(
              Setting.decades(-4.5, -1.25, 4),
              Setting.decades(-1, 0, 8),
              Setting.decades(0.25, 1, 4))
          .flatMap(List::stream)
          .toList();

  @Override
  public List<Batch> batches() {
    List<Reading> readings = List.of(Statistic.MEAN_LOAD.at(scale.horizon() / 2), end());
    return settings(GENOMIC_RATES).stream()
        .map(setting -> new Batch(setting, readings, scale.replicates(), 0))
        .toList();
  }

  @Override
  public List<Row> predictions() {
    List<Setting> settings = settings(Setting.decades(-4.5, 1, 40));
    List<Row> rows = new ArrayList<>();
    for (Setting at : settings) {
      double load = at.theory().predictedMeanLoad(scale.horizon());
      rows.add(Row.theory(Row.EFFECTIVE_GENOME, at, end(), load));
    }
    for (Setting at : sizes.size() == 1 ? settings : List.<Setting>of()) {
      double load = LOCI * at.theory().momentFraction();
      rows.add(Row.theory(Row.MOMENT_EXPANSION, at, Statistic.MEAN_LOAD.atEquilibrium(), load));
    }
    return rows;
  }

  @Override
  public Picture draw(List<Row> rows) {
    String size = sizes.size() == 1 ? "N = " + sizes.get(0) + ", " : "";
    Plot plot =
        new Plot(
            "Load at generation " + scale.horizon() + " (" + size + "L = 100, s = 0.1, v = 0)",
            Axis.log("Mutation rate per genome, uL"),
            Axis.linear("Mean load, k_mean").covering(0, LOCI));
    Layers layers = new Layers(plot, row -> row.setting().genomicRate());
    List<Row> ends = Row.where(rows, row -> row.reading().equals(end()));
    if (sizes.size() == 1) {
      layers
          .line(Row.EFFECTIVE_GENOME, Row.from(ends, Row.EFFECTIVE_GENOME))
          .color(Series.BLACK)
          .dashed();
      layers
          .line(Row.MOMENT_EXPANSION, Row.from(rows, Row.MOMENT_EXPANSION))
          .color(Series.BLACK)
          .dotted();
      layers.engines(ends);
      return plot;
    }
    for (int i = 0; i < sizes.size(); i++) {
      int population = sizes.get(i);
      List<Row> curve = Row.where(ends, row -> row.setting().population() == population);
      layers.curve("N = " + population, curve, Row.EFFECTIVE_GENOME, i);
    }
    layers.key(Row.EFFECTIVE_GENOME);
    return plot;
  }

  private Reading end() {
    return Statistic.MEAN_LOAD.at(scale.horizon());
  }

  private List<Setting> settings(List<Double> genomicRates) {
    return sizes.stream()
        .flatMap(
            size -> genomicRates.stream().map(rate -> new Setting(size, LOCI, 0.1, rate / LOCI, 0)))
        .toList();
  }
}
