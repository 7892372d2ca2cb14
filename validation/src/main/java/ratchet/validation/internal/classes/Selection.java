package ratchet.validation.internal.classes;

import ratchet.engine.Model;

/** Fitness by load, weighed against the fittest class present so that nothing underflows. */
final class Selection {
  private final double logFactor;
  private final double epistasis;

  /** Relative fitness by distance from the fittest class, 0 until first needed. */
  private final double[] byDistance = new double[128];

  Selection(Model model) {
    logFactor = StrictMath.log1p(-model.selection().at(0));
    epistasis = model.epistasis();
  }

  /** Returns whether any member of a deme can be a parent. */
  boolean isFertile(LoadCounts deme) {
    return deme.classes() > 0 && (logFactor > Double.NEGATIVE_INFINITY || deme.load(0) == 0);
  }

  /** Lists the chance that a parent from a deme has each load; nothing if the deme is barren. */
  void weigh(LoadCounts deme, Parents parents) {
    parents.clear();
    if (!isFertile(deme)) {
      return;
    }
    int fittest = fittest(deme);
    double scale = 1 / relativeSum(deme);
    for (int i = 0; i < deme.classes(); i++) {
      parents.append(deme.load(i), deme.count(i) * relative(deme.load(i), fittest) * scale);
    }
  }

  /** Returns the logarithm of mean absolute fitness; negative infinity for a barren deme. */
  double logMeanFitness(LoadCounts deme) {
    if (!isFertile(deme)) {
      return Double.NEGATIVE_INFINITY;
    }
    int fittest = fittest(deme);
    double mean = relativeSum(deme) / deme.individuals();
    double logBest = fittest == 0 ? 0 : logFactor * exponent(fittest);
    if (mean < 0.5) {
      return logBest + StrictMath.log(mean);
    }
    double shortfall = 0; // summed apart from the 1 that would swallow its digits
    for (int i = 0; i < deme.classes(); i++) {
      shortfall += deme.count(i) * StrictMath.expm1(logRelative(deme.load(i), fittest));
    }
    return logBest + StrictMath.log1p(shortfall / deme.individuals());
  }

  private int fittest(LoadCounts deme) {
    return deme.load(logFactor > 0 ? deme.classes() - 1 : 0);
  }

  private double relativeSum(LoadCounts deme) {
    int fittest = fittest(deme);
    double sum = 0;
    for (int i = 0; i < deme.classes(); i++) {
      sum += deme.count(i) * relative(deme.load(i), fittest);
    }
    return sum;
  }

  private double relative(int load, int fittest) {
    int distance = Math.abs(load - fittest);
    if (epistasis != 1 || distance >= byDistance.length) {
      return StrictMath.exp(logRelative(load, fittest));
    }
    if (byDistance[distance] == 0) {
      byDistance[distance] = StrictMath.exp(logRelative(load, fittest));
    }
    return byDistance[distance];
  }

  private double logRelative(int load, int fittest) {
    return load == fittest ? 0 : logFactor * (exponent(load) - exponent(fittest));
  }

  private double exponent(int load) {
    return epistasis == 1 ? load : StrictMath.pow(load, epistasis);
  }
}
