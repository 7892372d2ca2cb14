package ratchet.app.internal.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis, which covers the data unless it is given ends.
 *
 * @param label what it measures
 * @param scale how values are placed and labelled
 * @param low the lower end, or NaN to follow the data
 * @param high the upper end, or NaN to follow the data
 * @param names the labels at 0, 1, 2 and so on, for categories
 * @param covered values that it covers as if they were data
 */
public record Axis(
    String label, Scale scale, double low, double high, List<String> names, List<Double> covered) {
  /** How an axis places and labels its values. */
  public enum Scale {
    LINEAR,
    WHOLE,
    LOG,
    CATEGORIES
  }

  /** Returns a linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, Double.NaN, Double.NaN, List.of(), List.of());
  }

  /** Returns a linear axis with ticks at whole numbers only. */
  public static Axis whole(String label) {
    return new Axis(label, Scale.WHOLE, Double.NaN, Double.NaN, List.of(), List.of());
  }

  /** Returns a logarithmic axis, which leaves out points at or below 0. */
  public static Axis log(String label) {
    return new Axis(label, Scale.LOG, Double.NaN, Double.NaN, List.of(), List.of());
  }

  /** Returns an axis on which the values 0, 1, 2 and so on stand for names. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(
        label, Scale.CATEGORIES, -0.5, names.size() - 0.5, List.copyOf(names), List.of());
  }

  /** Returns this axis starting at a value. */
  public Axis from(double value) {
    return new Axis(label, scale, value, high, names, covered);
  }

  /** Returns this axis ending at a value. */
  public Axis to(double value) {
    return new Axis(label, scale, low, value, names, covered);
  }

  /** Returns this axis covering some values, with a margin, so that data at them stay in sight. */
  public Axis covering(double... values) {
    return new Axis(label, scale, low, high, names, DoubleStream.of(values).boxed().toList());
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
  }
}
