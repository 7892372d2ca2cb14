package ratchet.app.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.report.SweepSummary.Cell;
import ratchet.app.internal.report.SweepSummary.Estimate;

/**
 * A statistic to plot over a sweep's grid.
 *
 * @param title the picture's title
 * @param axis its axis or colour scale
 * @param value its estimate in a cell
 * @param censored whether a cell's estimate lacks the full course of some replicates
 * @param caveat what such a cell shows, as the end of a sentence
 */
record Measure(
    String title,
    Axis axis,
    Function<Cell, Estimate> value,
    Predicate<Cell> censored,
    String caveat) {
  private static final String SURVIVORS =
      "some replicates went extinct: the mean is over the survivors";

  /** Returns the statistics that say something about these cells. */
  static List<Measure> of(List<Cell> cells, boolean mayEndEarly) {
    Predicate<Cell> lost = cell -> cell.extinct() > 0;
    List<Measure> all = new ArrayList<>();
    all.add(
        new Measure(
            "Final k_min",
            Axis.linear("Mutated loci").covering(0),
            Cell::minLoad,
            lost,
            SURVIVORS));
    all.add(
        new Measure(
            "Final mean load",
            Axis.linear("Mutated loci").covering(0),
            Cell::meanLoad,
            lost,
            SURVIVORS));
    all.add(
        new Measure(
            "First click",
            time(cells, Cell::firstClick),
            Cell::firstClick,
            cell -> cell.neverClicked() > 0,
            "some replicates never clicked: they count at their last generation, so the value is a lower bound"));
    if (cells.stream().anyMatch(cell -> cell.neverClicked() > 0)) {
      all.add(plain("Never clicked", share(), cell -> cell.share(cell.neverClicked())));
    }
    all.add(
        new Measure(
            "Final mean fitness",
            Axis.linear("ln mean fitness"),
            Cell::logFitness,
            lost,
            SURVIVORS));
    if (cells.stream().anyMatch(lost)) {
      all.add(plain("Extinct", share(), cell -> cell.share(cell.extinct())));
    }
    if (mayEndEarly || cells.stream().anyMatch(lost)) {
      all.add(plain("Last generation reached", time(cells, Cell::generation), Cell::generation));
    }
    all.removeIf(
        measure ->
            cells.stream().noneMatch(cell -> Double.isFinite(measure.value.apply(cell).mean())));
    return all;
  }

  private static Measure plain(String title, Axis axis, Function<Cell, Estimate> value) {
    return new Measure(title, axis, value, cell -> false, "");
  }

  private static Axis share() {
    return Axis.linear("Share of replicates").covering(0, 1);
  }

  private static Axis time(List<Cell> cells, Function<Cell, Estimate> value) {
    DoubleSummaryStatistics range =
        cells.stream().map(value).mapToDouble(Estimate::mean).summaryStatistics();
    boolean wide = range.getMin() > 0 && range.getMax() > 30 * range.getMin();
    return wide ? Axis.log("Generation") : Axis.linear("Generation").covering(0);
  }
}
