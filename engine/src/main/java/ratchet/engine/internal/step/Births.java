package ratchet.engine.internal.step;

import java.util.OptionalDouble;
import ratchet.engine.Model;
import ratchet.engine.internal.random.Binomial;
import ratchet.engine.internal.random.Poisson;
import ratchet.engine.internal.random.RandomStream;

/**
 * How many offspring each deme gets: residents, whose parents live in it, and immigrants. An
 * offspring whose source deme has no fitness is not born.
 */
final class Births {
  private final int demes;
  private final double migration;
  private final OptionalDouble fecundity;
  private final long[] residents;
  private final long[] immigrants;

  Births(Model model) {
    demes = model.demes().count();
    migration = model.demes().migration();
    fecundity = model.fecundity();
    residents = new long[demes];
    immigrants = new long[demes];
  }

  void draw(long scheduled, Shares shares, RandomStream random) {
    int fertile = 0;
    for (int deme = 0; deme < demes; deme++) {
      fertile += shares.hasFitness(deme) ? 1 : 0;
    }
    for (int deme = 0; deme < demes; deme++) {
      long size = planned(deme, scheduled / demes, shares, random);
      long migrants = Binomial.draw(random, size, migration);
      int sources = shares.hasFitness(deme) ? fertile - 1 : fertile;
      residents[deme] = shares.hasFitness(deme) ? size - migrants : 0;
      immigrants[deme] = Binomial.draw(random, migrants, (double) sources / (demes - 1));
    }
  }

  long residents(int deme) {
    return residents[deme];
  }

  /** Returns the residents and immigrants together. */
  long size(int deme) {
    return residents[deme] + immigrants[deme];
  }

  /** Applies meltdown to the scheduled size. */
  private long planned(int deme, long scheduled, Shares shares, RandomStream random) {
    if (fecundity.isEmpty()) {
      return scheduled;
    }
    double logMean = StrictMath.log(fecundity.getAsDouble()) + shares.logFitness(deme, deme + 1, 1);
    double mean = StrictMath.exp(logMean);
    // Past this mean, the chance of falling short is below the smallest double.
    return mean > 2.0 * scheduled + 10_000
        ? scheduled
        : Math.min(scheduled, new Poisson(mean).draw(random));
  }
}
