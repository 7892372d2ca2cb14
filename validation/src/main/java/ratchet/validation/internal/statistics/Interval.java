package ratchet.validation.internal.statistics;

/** A confidence interval; an end may be infinite. */
public record Interval(double low, double high) {
  static Interval around(double centre, double margin) {
    return new Interval(centre - margin, centre + margin);
  }
}
