package ratchet.app.internal.report;

import java.io.IOException;
import java.util.Arrays;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.chart.Series;
import ratchet.engine.Model;

/** The distribution of loads in the last generation, from {@code classes.csv}. */
final class ClassSection {
  private final Model model;
  private final Bins shares = new Bins(Bins.COARSE);
  private long populations;
  private long leastMinLoad = Long.MAX_VALUE;
  private long greatestMinLoad;

  ClassSection(Model model) {
    this.model = model;
  }

  void read(Rows rows, Ending ending) throws IOException {
    if (rows.isIn(ending.replicate())) {
      populations++;
      leastMinLoad = Math.min(leastMinLoad, rows.whole("k"));
      greatestMinLoad = Math.max(greatestMinLoad, rows.whole("k"));
    }
    for (; rows.isIn(ending.replicate()); rows.advance()) {
      shares.add(rows.whole("k"), rows.real("count") / (double) ending.population());
    }
  }

  void addTo(Page page) {
    if (shares.isEmpty()) {
      page.paragraph("No replicate has ended alive, so there are no classes or loci to show.");
      return;
    }
    double[] loads = shares.centres();
    double[] heights =
        Arrays.stream(shares.sums())
            .map(sum -> sum / (double) populations / shares.width())
            .toArray();
    Plot plot =
        new Plot("Classes", Axis.whole("Load k"), Axis.linear("Share of individuals").from(0));
    plot.add(Series.bars("simulated", loads, heights, shares.width()));
    if (leastMinLoad == greatestMinLoad || model.backRate().at(0) > 0) {
      Predictions.of(model).ifPresent(theory -> theory.addClasses(plot, loads, (int) leastMinLoad));
    }
    page.figure(
        plot,
        "The share of individuals with each load"
            + (populations > 1
                ? ", averaged over " + Words.count(populations, "living replicate")
                : "")
            + (shares.width() > 1
                ? "; a bar is the mean of " + Words.number(shares.width()) + " loads."
                : "."));
  }
}
