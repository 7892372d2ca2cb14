package ratchet.app.internal.figures;

import java.util.ArrayList;
import java.util.List;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Picture;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.figures.Reading.Statistic;

/** Figure 2: the load at equilibrium against the back-mutation rate, for four genome lengths. */
record BackMutationFigure(Scale scale) implements Figure {
  private static final List<Integer> LENGTHS = List.of(10, 50, 100, 200);

  @Override
  public String name() {
    return "figure2";
  }

  @Override
  public List<Batch> batches() {
    Reading settled =
        new Reading(Statistic.MUTATED_FRACTION, scale.horizon() / 50 + 1, scale.horizon() * 6 / 50);
    return settings(2).stream()
        .map(setting -> new Batch(setting, List.of(settled), scale.replicates(), 0))
        .toList();
  }

  @Override
  public List<Row> predictions() {
    Reading fraction = Statistic.MUTATED_FRACTION.atEquilibrium();
    return settings(20).stream()
        .map(at -> Row.theory(Row.MOMENT_EXPANSION, at, fraction, at.theory().momentFraction()))
        .toList();
  }

  @Override
  public Picture draw(List<Row> rows) {
    Plot plot =
        new Plot(
            "Load at equilibrium with back mutation (N = 100, s = u = 0.01)",
            Axis.log("Back-mutation rate per locus, v"),
            Axis.linear("Mean load, k_mean").covering(0));
    Layers layers = new Layers(plot, row -> row.setting().v());
    for (int i = 0; i < LENGTHS.size(); i++) {
      int loci = LENGTHS.get(i);
      List<Row> loads =
          rows.stream()
              .filter(row -> row.setting().loci() == loci)
              .map(row -> row.times(loci))
              .toList();
      layers.curve("L = " + loci, loads, Row.MOMENT_EXPANSION, i);
    }
    layers.key(Row.MOMENT_EXPANSION);
    return plot;
  }

  private static List<Setting> settings(int stepsPerDecade) {
    List<Setting> settings = new ArrayList<>();
    for (int loci : LENGTHS) {
      for (double v : Setting.decades(-4, -1, stepsPerDecade)) {
        settings.add(new Setting(100, loci, 0.01, 0.01, v));
      }
    }
    return settings;
  }
}
