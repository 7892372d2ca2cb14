package ratchet.validation.internal.experiment;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One curve from the engine and the same curve from the reference, to be drawn together.
 *
 * @param cumulative whether the curves are cumulative shares, which rise in steps
 */
public record Overlay(String xLabel, String yLabel, boolean cumulative, List<Point> points) {
  /** The two values at one place. */
  public record Point(double x, double observed, double expected) {}

  static Overlay of(
      String xLabel,
      String yLabel,
      boolean cumulative,
      double[] x,
      double[] observed,
      double[] expected) {
    return new Overlay(
        xLabel,
        yLabel,
        cumulative,
        IntStream.range(0, x.length)
            .mapToObj(i -> new Point(x[i], observed[i], expected[i]))
            .toList());
  }
}
