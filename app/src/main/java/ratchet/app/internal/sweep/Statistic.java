package ratchet.app.internal.sweep;

import java.util.Locale;
import java.util.Optional;
import ratchet.app.internal.csv.Numbers;
import ratchet.app.internal.sweep.store.Outcome;

/** The columns of {@code replicates.csv} that {@code summary.csv} averages, in their order. */
enum Statistic {
  GENERATION,
  FINAL_POPULATION,
  K_MIN,
  K_MEAN,
  K_VAR,
  K_MAX,
  N_BEST,
  LOG_MEAN_FITNESS,
  FIRST_CLICK;

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a replicate's value: a {@link Double}, a whole number, or none. */
  Optional<Number> of(Outcome outcome) {
    return switch (this) {
      case GENERATION -> Optional.of(outcome.generation());
      case FINAL_POPULATION -> Optional.of(outcome.population());
      case K_MIN -> ifAlive(outcome, outcome.minLoad());
      case K_MEAN -> ifAlive(outcome, outcome.meanLoad());
      case K_VAR -> ifAlive(outcome, outcome.loadVariance());
      case K_MAX -> ifAlive(outcome, outcome.maxLoad());
      case N_BEST -> ifAlive(outcome, outcome.bestCount());
      case LOG_MEAN_FITNESS -> ifAlive(outcome, outcome.logMeanFitness());
      case FIRST_CLICK -> outcome.clicked() ? Optional.of(outcome.firstClick()) : Optional.empty();
    };
  }

  /** Returns a replicate's field, as a trajectory prints it. */
  String field(Outcome outcome) {
    return of(outcome)
        .map(value -> value instanceof Double real ? Numbers.format(real) : value.toString())
        .orElse("");
  }

  private static Optional<Number> ifAlive(Outcome outcome, Number value) {
    return outcome.isExtinct() ? Optional.empty() : Optional.of(value);
  }
}
