package ratchet.app.internal.figures;

import java.util.List;
import java.util.function.ToDoubleFunction;
import ratchet.app.internal.chart.Plot;
import ratchet.app.internal.chart.Series;

/**
 * How all the figures draw their rows: filled markers for the bitset engine, open ones for class
 * counts, and dashed lines for theory. Error bars are one standard error.
 *
 * @param x a row's place on the horizontal axis
 */
record Layers(Plot plot, ToDoubleFunction<Row> x) {
  private static final double[] NOTHING = {};

  /**
   * Draws one curve of several, in its own colour and marker. The theory is dashed and the markers
   * are joined, so that no theory can be taken for a fit to another curve's markers.
   */
  void curve(String name, List<Row> rows, String theory, int style) {
    line("", Row.from(rows, theory)).color(style).dashed();
    plot.add(points("", Row.from(rows, Row.CLASSES)).color(style).marker(style).hollow());
    plot.add(points(name, Row.from(rows, Row.BITSET)).color(style).marker(style).joined());
  }

  /** Draws each engine in its own colour, under its own name. */
  void engines(List<Row> rows) {
    plot.add(points("bitset engine", Row.from(rows, Row.BITSET)).color(0));
    plot.add(points("class-count model", Row.from(rows, Row.CLASSES)).color(1).hollow());
  }

  /** Adds a line through rows, and returns it for styling. */
  Series line(String name, List<Row> rows) {
    Series line = Series.line(name, Row.column(rows, x), Row.column(rows, Row::mean));
    plot.add(line);
    return line;
  }

  /** Explains markers and lines in the legend, where colours stand for something else. */
  void key(String theory) {
    plot.add(Series.points("bitset engine", NOTHING, NOTHING).color(Series.BLACK));
    plot.add(Series.points("class-count model", NOTHING, NOTHING).color(Series.BLACK).hollow());
    plot.add(Series.line(theory, NOTHING, NOTHING).color(Series.BLACK).dashed());
  }

  private Series points(String name, List<Row> rows) {
    return Series.points(name, Row.column(rows, x), Row.column(rows, Row::mean))
        .errors(Row.column(rows, Row::error));
  }
}
