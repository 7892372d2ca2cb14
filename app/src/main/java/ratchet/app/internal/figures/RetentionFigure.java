package ratchet.app.internal.figures;

import java.util.ArrayList;
import java.util.List;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Panels;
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
    String label = "Mutation-free loci, L - k_mean";
    String title = "Loci intact at generation " + scale.horizon() + " (N = 50, s = 0.1, v = 0)";
    return new Panels(
        1,
        List.of(
            panel(title, Axis.linear(label).covering(0, 400), rows),
            panel("The same on a logarithmic scale", Axis.log(label).from(0.3).to(600), rows)));
  }

  private static Plot panel(String title, Axis intact, List<Row> rows) {
    Plot plot = new Plot(title, Axis.log("Mutation rate per locus, u"), intact);
    Layers layers = new Layers(plot, row -> row.setting().u());
    for (int i = 0; i < LENGTHS.size(); i++) {
      int loci = LENGTHS.get(i);
      List<Row> curve = Row.where(rows, row -> row.setting().loci() == loci);
      layers.curve("L = " + loci, curve, Row.EFFECTIVE_GENOME, i);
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
