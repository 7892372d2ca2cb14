package ratchet.app.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** A grid of values shown as colours, beside their scale. A cell without a value stays grey. */
public final class HeatMap implements Picture {
  private final String title;
  final Axis x;
  final Axis y;
  final Axis scale;
  final List<Cell> cells = new ArrayList<>();

  record Cell(int column, int row, double value, boolean crossed) {}

  /**
   * Starts an empty grid.
   *
   * @param title may be empty
   * @param x the columns, as {@link Axis#categories}
   * @param y the rows, likewise, from the bottom
   * @param scale the axis of the colours, linear or logarithmic
   */
  public HeatMap(String title, Axis x, Axis y, Axis scale) {
    this.title = title;
    this.x = x;
    this.y = y;
    this.scale = scale;
  }

  /** Sets a cell, with a cross on it if its value needs a caveat, and returns this map. */
  public HeatMap put(int column, int row, double value, boolean crossed) {
    cells.add(new Cell(column, row, value, crossed));
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return 640;
  }

  @Override
  public int height() {
    return 440;
  }
}
