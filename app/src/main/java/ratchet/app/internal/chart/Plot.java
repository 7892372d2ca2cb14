package ratchet.app.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** Series on a pair of axes, with a legend below. Later series are drawn over earlier ones. */
public final class Plot implements Picture {
  private final String title;
  final Axis x;
  final Axis y;
  final List<Series> series = new ArrayList<>();
  private int width = 640;
  private int height = 400;

  /** Starts an empty plot. The title may be empty. */
  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Adds a series and returns this plot. */
  public Plot add(Series next) {
    series.add(next);
    return this;
  }

  /** Sets the size in points, 640 by 400 at first, and returns this plot. */
  public Plot size(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }
}
