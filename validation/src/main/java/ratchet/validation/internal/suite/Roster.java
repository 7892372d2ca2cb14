package ratchet.validation.internal.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import ratchet.engine.LocusValues;
import ratchet.engine.Model;
import ratchet.engine.Simulation;
import ratchet.validation.ClassCountEngine;
import ratchet.validation.internal.experiment.Candidate;
import ratchet.validation.internal.experiment.Experiment;
import ratchet.validation.internal.experiment.Replicates;
import ratchet.validation.internal.experiment.Starter;

/** A growing list of scenarios, with the shorthand in which they are written. */
final class Roster {
  /** Populations this large are divided by the bitset engine into blocks, and groups of blocks. */
  static final int MANY_BLOCKS = 70_001;

  static final Starter<Simulation> CLASSES =
      (model, seed, replicate) -> ClassCountEngine.create().start(model, seed, replicate, 1);

  private final Candidate bitset;
  private final Effort effort;
  private final List<Scenario> scenarios = new ArrayList<>();

  Roster(Candidate bitset, Effort effort) {
    this.bitset = bitset;
    this.effort = effort;
  }

  static Model.Builder core(long population, int loci, double s, double u) {
    return Model.builder().population(population).loci(loci).selection(s).forwardRate(u);
  }

  static LocusValues byLocus(int loci, IntToDoubleFunction value) {
    return LocusValues.of(IntStream.range(0, loci).mapToDouble(value).toArray());
  }

  Candidate bitset() {
    return bitset;
  }

  int times(int quickReplicates) {
    return effort.times(quickReplicates);
  }

  List<Scenario> scenarios() {
    return List.copyOf(scenarios);
  }

  /** Puts the bitset engine on trial. */
  void add(String name, String reference, Model model, Experiment experiment) {
    scenarios.add(new Scenario(name, "bitset", reference, model, experiment));
  }

  /** Puts replicates of the bitset engine on trial. */
  void bitset(
      String name,
      String reference,
      Model model,
      int quickReplicates,
      Function<Replicates<?>, Experiment> experiment) {
    Replicates<?> runs = new Replicates<>(bitset, model, times(quickReplicates));
    add(name, reference, model, experiment.apply(runs));
  }

  /** Puts replicates of the class-count engine on trial. */
  void classes(
      String name,
      String reference,
      Model model,
      int quickReplicates,
      Function<Replicates<?>, Experiment> experiment) {
    Replicates<?> runs = new Replicates<>(CLASSES, model, times(quickReplicates));
    scenarios.add(new Scenario(name, "classes", reference, model, experiment.apply(runs)));
  }

  /** Puts both engines on trial. */
  void both(
      String name,
      String reference,
      Model model,
      int quickReplicates,
      Function<Replicates<?>, Experiment> experiment) {
    bitset(name, reference, model, quickReplicates, experiment);
    classes(name, reference, model, quickReplicates, experiment);
  }
}
