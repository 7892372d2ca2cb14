package ratchet.validation.internal.suite;

import java.util.List;
import ratchet.engine.Model;
import ratchet.engine.Simulation;
import ratchet.validation.internal.classes.Extensions;
import ratchet.validation.internal.experiment.Candidate;
import ratchet.validation.internal.experiment.GenerationLaw;
import ratchet.validation.internal.experiment.OffspringComparison;
import ratchet.validation.internal.experiment.Replicates;
import ratchet.validation.internal.experiment.RunComparison;
import ratchet.validation.internal.experiment.Starter;
import ratchet.validation.internal.experiment.TwinComparison;
import ratchet.validation.internal.reference.IndividualOracle;

/**
 * The scenarios for a user's own model: whole runs against the class-count engine, or against the
 * oracle where classes cannot follow, and the one-generation laws that the model's size allows.
 */
public record ModelSuite(Model model, long generations, int replicates) {
  /** With fewer, no test of two samples could reach a verdict. */
  public static final int LEAST_REPLICATES = 20;

  /** Each replicate's history is held until the end. */
  public static final int MOST_REPLICATES = 100_000;

  private static final String NAME = "your model";
  private static final long USUAL_GENERATIONS = 1000;

  /** The work of a quick suite, in offspring of the bitset engine with a short genome. */
  private static final double BUDGET = 1e9;

  /** The oracle's work at one locus, and for the rest of an offspring. */
  private static final double ORACLE_LOCUS = 0.5;

  private static final double ORACLE_OFFSPRING = 30;

  /** Returns the generations that fit the effort, at most 1,000. */
  public static long affordableGenerations(Model model, Effort effort) {
    double generations = effort.times(1) * BUDGET / (LEAST_REPLICATES * generationWork(model));
    return (long) Math.max(2, Math.min(USUAL_GENERATIONS, generations));
  }

  /** Returns the replicates that fit the effort: from 20 to 250 if quick, or to 2,000 if not. */
  public static int affordableReplicates(Model model, long generations, Effort effort) {
    double replicates = effort.times(1) * BUDGET / (generations * generationWork(model));
    return (int) Math.max(LEAST_REPLICATES, Math.min(effort.times(250), replicates));
  }

  /** Returns the bytes that a reference needs beside one simulation of the bitset engine. */
  public static double referenceMemory(Model model) {
    double genomes = 2.0 * model.sizes().largest() * (model.loci() / 4.0 + 100);
    return needsOracle(model) || affordsOracle(model) ? genomes + 400.0 * model.loci() : 0;
  }

  /**
   * Returns the scenarios for a bitset engine. They report each whole run that either side starts.
   */
  public List<Scenario> scenarios(Candidate engine, Runnable onRun) {
    Roster roster = new Roster(engine, Effort.QUICK);
    boolean oracle = needsOracle(model);
    Starter<?> reference = oracle ? IndividualOracle::new : Roster.CLASSES;
    roster.add(
        NAME,
        oracle ? "the oracle" : "class counts",
        model,
        new RunComparison(
            new Replicates<>(reporting(engine, onRun), model, replicates),
            reporting(reference, onRun),
            generations));
    if (!oracle && lawWork() < BUDGET / 10) {
      long span = span(lawWork());
      roster.bitset(
          NAME, "the one-generation law", model, 1, runs -> new GenerationLaw(runs, span));
    }
    if (affordsOracle(model)) {
      roster.add(
          NAME,
          "the oracle's offspring",
          model,
          new OffspringComparison(new Replicates<>(engine, model, 1), span(3 * oracleWork(model))));
    }
    roster.add(
        NAME,
        "its other kernel and threads",
        model,
        new TwinComparison(engine, List.of(model), span(bitsetWork(model))));
    return roster.scenarios();
  }

  private static Starter<Simulation> reporting(Starter<?> starter, Runnable onRun) {
    return (model, seed, replicate) -> {
      onRun.run();
      return starter.start(model, seed, replicate);
    };
  }

  /** Returns the generations of one run that a lesser check can afford. */
  private long span(double generationWork) {
    return (long) Math.max(1, Math.min((double) generations, BUDGET / 5 / generationWork));
  }

  /** The law holds all loads for each pair of demes, and multiplies out the mutation matrix. */
  private double lawWork() {
    double u = model.forwardRate().at(0);
    double v = model.backRate().at(0);
    double forwardWidth = 1 + 24 * Math.sqrt(model.loci() * u * (1 - u));
    double backWidth = 1 + 24 * Math.sqrt(model.loci() * v * (1 - v));
    double matrix =
        (forwardWidth + backWidth) * (forwardWidth * backWidth / 20 + 10 * forwardWidth);
    double demes = model.demes().count();
    return bitsetWork(model) + matrix + demes * (demes + 20) * model.loci();
  }

  private static boolean needsOracle(Model model) {
    return Extensions.needingGenomes(model).isPresent();
  }

  private static boolean affordsOracle(Model model) {
    double demes = model.demes().count();
    return oracleWork(model) + demes * (demes + model.loci()) + 200.0 * model.loci() < BUDGET / 10;
  }

  private static double generationWork(Model model) {
    double classes = 200.0 * model.demes().count();
    return bitsetWork(model) + (needsOracle(model) ? oracleWork(model) : classes);
  }

  private static double bitsetWork(Model model) {
    double hits = Math.min(0.1, model.forwardRate().at(0) + model.backRate().at(0)) * model.loci();
    return 100.0 * model.demes().count()
        + model.sizes().largest() * (1 + model.loci() / 500.0 + hits / 2);
  }

  private static double oracleWork(Model model) {
    return model.sizes().largest() * (ORACLE_OFFSPRING + ORACLE_LOCUS * model.loci());
  }
}
