package ratchet.app.internal.chart;

import java.util.List;

/**
 * Pictures in a grid of equal cells, filled row by row.
 *
 * @param columns the pictures in a row
 * @param pictures at least one
 */
public record Panels(int columns, List<? extends Picture> pictures) implements Picture {
  /** Copies the list. */
  public Panels {
    pictures = List.copyOf(pictures);
  }

  @Override
  public int width() {
    return columns * cellWidth();
  }

  @Override
  public int height() {
    return (pictures.size() + columns - 1) / columns * cellHeight();
  }

  int cellWidth() {
    return pictures.stream().mapToInt(Picture::width).max().orElseThrow();
  }

  int cellHeight() {
    return pictures.stream().mapToInt(Picture::height).max().orElseThrow();
  }
}
