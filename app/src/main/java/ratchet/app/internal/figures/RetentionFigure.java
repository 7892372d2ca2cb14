package ratchet.app.internal.figures;

import java.util.ArrayList;
import java.util.List;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Picture;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.figures.Reading.Statistic;

/** Figure 6: the loci still intact after a long time, for five genome lengths. */
record RetentionFigure(Scale scale) implements Figure {
  private static final List<Integer> LENGTHS = List.of(25, 50, 100, 200, 400);

  @Override
  public String name() {
    return "figure6";
  }

  @Override
  public List<Batch> batches() {
    return settings(4).stream()
        .map(setting -> new Batch(setting, List.of(end()), scale.replicates(), 0))
        .toList();
  }

  @Override
  public List<Row> predictions() {
    List<Row> rows = new ArrayList<>();
    for (Setting at : settings(40)) {
      double intact = at.loci() - at.theory().predictedMeanLoad(scale.horizon());
      rows.add(Row.theory(Row.EFFECTIVE_GENOME, at, end(), intact));
    }
    return rows;
  }

  @Override
  public Picture draw(List<Row> rows) {
    Plot plot =
        new Plot(
            "Loci intact at generation " + scale.horizon() + " (N = 50, s = 0.1, v = 0)",
            Axis.log("Mutation rate per locus, u"),
            Axis.linear("Mutation-free loci, L - k_mean").covering(0, 400));
    Layers layers = new Layers(plot, row -> row.setting().u());
    for (int i = 0; i < LENGTHS.size(); i++) {
      int loci = LENGTHS.get(i);
      List<Row> curve = Row.where(rows, row -> row.setting().loci() == loci);
      layers.line("", Row.from(curve, Row.EFFECTIVE_GENOME)).color(i);
      layers.engines("L = " + loci, curve, i);
    }
    layers.key(Row.EFFECTIVE_GENOME);
    return plot;
  }

  private Reading end() {
    return Statistic.INTACT_LOCI.at(scale.horizon());
  }

  private static List<Setting> settings(int stepsPerDecade) {
    List<Setting> settings = new ArrayList<>();
    for (int loci : LENGTHS) {
      for (double u : Setting.decades(-4.5, -2, stepsPerDecade)) {
        settings.add(new Setting(50, loci, 0.1, u, 0));
      }
    }
    return settings;
  }
}
