package ratchet.app.internal.figures;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ratchet.app.internal.chart.Axis;
import ratchet.app.internal.chart.Picture;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.chart.Series;
import ratchet.app.internal.figures.Reading.Statistic;

/** Figure 3: k_min over time, as the ratchet slows down. */
record SlowdownFigure(Scale scale) implements Figure {
  private static final Setting SETTING = new Setting(1000, 100, 0.1, 0.01, 0);
  private static final int SINGLE_RUNS = 3;

  /** One setting is cheap, so it gets more replicates than the other figures' points. */
  private static final int EXTRA_EFFORT = 5;

  @Override
  public String name() {
    return "figure3";
  }

  @Override
  public List<Batch> batches() {
    List<Reading> readings =
        generations().stream()
            .flatMap(t -> Stream.of(Statistic.MIN_LOAD.at(t), Statistic.MEAN_LOAD.at(t)))
            .toList();
    return List.of(new Batch(SETTING, readings, EXTRA_EFFORT * scale.replicates(), SINGLE_RUNS));
  }

  @Override
  public List<Row> predictions() {
    return generations().stream()
        .map(
            t ->
                Row.theory(
                    Row.EFFECTIVE_GENOME,
                    SETTING,
                    Statistic.MIN_LOAD.at(t),
                    SETTING.theory().predictedMinLoad(t)))
        .toList();
  }

  @Override
  public Picture draw(List<Row> rows) {
    Plot plot =
        new Plot(
            "The ratchet slows down (N = 1000, L = 100, s = 0.1, u = 0.01, v = 0)",
            Axis.log("Generation"),
            Axis.linear("Smallest load, k_min").covering(0).to(100));
    Layers layers = new Layers(plot, row -> (double) row.reading().last());
    List<Row> minLoads = Row.where(rows, row -> row.reading().measured() == Statistic.MIN_LOAD);
    for (int run = 1; run <= SINGLE_RUNS; run++) {
      List<Row> single = Row.from(minLoads, Batch.single(Row.BITSET, run));
      layers.line(run == 1 ? "single runs" : "", single).color(Series.GREY).faint();
    }
    layers
        .line(Row.EFFECTIVE_GENOME, Row.from(minLoads, Row.EFFECTIVE_GENOME))
        .color(Series.BLACK)
        .dashed();
    layers.engines(Row.where(minLoads, row -> isMarked(row.reading().last())));
    return plot;
  }

  /** Returns each generation that has two significant digits, the second of them 0 or 5. */
  private List<Long> generations() {
    LongStream later =
        LongStream.iterate(1, unit -> unit < scale.horizon(), unit -> unit * 10)
            .flatMap(unit -> LongStream.rangeClosed(2, 20).map(step -> 5 * step * unit));
    return LongStream.concat(LongStream.range(1, 10), later)
        .filter(generation -> generation <= scale.horizon())
        .distinct()
        .boxed()
        .toList();
  }

  private static boolean isMarked(long generation) {
    return Long.toString(generation).matches("[1235]0*");
  }
}
