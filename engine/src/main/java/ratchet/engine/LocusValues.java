package ratchet.engine;

import java.util.Arrays;

/** A number for each locus: either one for all, or one each. Immutable. */
public final class LocusValues {
  private final double[] values;
  private final int length;

  private LocusValues(double[] values, int length) {
    this.values = values;
    this.length = length;
  }

  /** Returns the same value at every locus, for a genome of any length. */
  public static LocusValues uniform(double value) {
    return new LocusValues(new double[] {value + 0.0}, -1);
  }

  /** Returns one value for each locus. Values that are all equal count as uniform. */
  public static LocusValues of(double[] values) {
    double[] copy = Arrays.stream(values).map(value -> value + 0.0).toArray();
    boolean same = copy.length > 0 && Arrays.stream(copy).allMatch(value -> value == copy[0]);
    return new LocusValues(same ? new double[] {copy[0]} : copy, copy.length);
  }

  /** Returns whether all loci have the same value. */
  public boolean isUniform() {
    return values.length == 1;
  }

  /** Returns the value at a locus, counted from 0. */
  public double at(int locus) {
    return values[isUniform() ? 0 : locus];
  }

  /** Refuses values that do not fit the genome, or lie outside {@code [least, 1]}. */
  void check(String parameter, int loci, double least, String allowed) {
    if (length >= 0 && length != loci) {
      throw new ModelException(parameter, "has " + length + " values for " + loci + " loci");
    }
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= least && values[i] <= 1)) {
        String where = isUniform() ? "" : " at locus " + (i + 1);
        throw new ModelException(
            parameter, "must be " + allowed + ", but is " + Ranges.text(values[i]) + where);
      }
    }
  }
}
