package ratchet.engine.internal.clones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ratchet.engine.Bottleneck;
import ratchet.engine.Census;
import ratchet.engine.DemeLayout;
import ratchet.engine.Demes;
import ratchet.engine.EffectDistribution;
import ratchet.engine.Formula;
import ratchet.engine.FounderGenomes;
import ratchet.engine.Kinds;
import ratchet.engine.LocusValues;
import ratchet.engine.Model;
import ratchet.engine.MutationKind;
import ratchet.engine.Outcrossing;
import ratchet.engine.Simulation;
import ratchet.engine.Start;
import ratchet.engine.Transfer;
import ratchet.engine.Variants;
import ratchet.engine.internal.fitness.Fitness;
import ratchet.engine.internal.fitness.FormulaFitness;
import ratchet.engine.internal.fitness.LogSum;
import ratchet.engine.internal.mutation.MutationEffects;
import ratchet.engine.internal.parallel.SpinningWorkers;
import ratchet.engine.model.Epoch;
import ratchet.engine.model.Sum;

/** Whole histories, in blocks so small that lists are shared, merged, packed and fixed often. */
class CloneHistoryTest {
  private static final int GENERATIONS = 150;

  static Stream<Named<Model>> models() {
    LocusValues effects = EffectDistribution.gamma(0.05, 0.3).draw(40, 1);
    LocusValues gains = LocusValues.uniform(-0.02);
    LocusValues both = LocusValues.join(List.of(effects, gains), new int[] {40, 20});
    List<MutationKind> kinds =
        List.of(
            new MutationKind("", 0.3, EffectDistribution.gamma(0.02, 0.3)),
            new MutationKind("", 0.1, EffectDistribution.constant(0)));
    return Stream.of(
        Named.of("reverting", finite().backRate(0.01).build()),
        Named.of("kinds", finite().selection(both).backRate(0.003).build()),
        Named.of("steep", finite().selection(0.9).forwardRate(0.2).epistasis(3).build()),
        Named.of(
            "equilibrium",
            finite().selection(both).backRate(0.001).start(Start.EQUILIBRIUM).build()),
        Named.of("islands", finite().demes(new Demes(4, 0.02)).backRate(0.01).build()),
        Named.of("bottlenecks", finite().bottleneck(new Bottleneck(1, 20, 3)).build()),
        Named.of("meltdown", finite().fecundity(1.6).demes(new Demes(4, 0.1)).build()),
        Named.of("transfer", finite().selection(both).transfer(new Transfer(0.2, 9)).build()),
        Named.of("rare sex", finite().outcrossing(new Outcrossing(0.04, 0.02)).build()),
        Named.of(
            "sex on islands",
            finite()
                .outcrossing(new Outcrossing(0.5, 0.1))
                .demes(new Demes(4, 0.003))
                .backRate(0.001)
                .build()),
        Named.of("divided", divided()),
        Named.of(
            "small hosts",
            smallHosts()
                .outcrossing(new Outcrossing(0.3, 0.1))
                .transfer(new Transfer(0.1, 9))
                .build()),
        Named.of(
            "a formula of the load",
            finite()
                .backRate(0.01)
                .demes(new Demes(4, 0.05))
                .fecundity(1.5)
                .logFitness(Formula.of("-k^2 * deme / (900 + n + t)"))
                .build()),
        Named.of(
            "formulas in a cycle",
            cycled(
                ofKinds(both)
                    .logFitness(Formula.of("-(b.x + 0.001 * t)^2 + a.log_w - 0.01 * b.k"))
                    .mutationFactor(Formula.of("3^min(b.k, 1)")))),
        Named.of(
            "changing formulas",
            ofKinds(both)
                .outcrossing(new Outcrossing(0.3, 0.1))
                .demes(new Demes(4, 0.02))
                .epoch("x", 25, it -> it.fitness(Formula.of("w / (1 + x^2)")))
                .epoch("factor", 45, it -> it.mutationFactor(Formula.of("1 + abs(a.x)")))
                .epoch("k", 85, it -> it.fitness(Formula.of("1 / (1 + k)")))
                .build()),
        Named.of(
            "a mutator with infinite sites",
            Model.builder()
                .population(40)
                .infiniteSites(kinds)
                .fitness(Formula.of("exp(-x)"))
                .mutationFactor(Formula.of("1 + min(k, 2)"))
                .build()),
        Named.of(
            "a front",
            finite()
                .demes(new Demes(10, 0.2, DemeLayout.LINE))
                .occupied(1)
                .hardSelection(true)
                .fecundity(2)
                .build()),
        Named.of(
            "hosts",
            ofKinds(both)
                .demes(new Demes(8, 0.05))
                .bottleneck(Bottleneck.perDeme(2, 3))
                .hostFitness(Formula.of("exp(b.x - k / 9)"))
                .build()),
        Named.of(
            "founded",
            finite().backRate(0.01).demes(new Demes(2, 0.02)).founders(founders()).build()),
        Named.of(
            "founded with infinite sites",
            Model.builder().population(40).infiniteSites(kinds).founders(founders()).build()),
        Named.of("one s in a cycle", cycled(finite().backRate(0.01))),
        Named.of("kinds in a cycle", cycled(finite().selection(both).backRate(0.003))),
        Named.of(
            "infinite sites in a cycle",
            cycled(Model.builder().population(40).infiniteSites(kinds))),
        Named.of(
            "changing",
            finite()
                .demes(new Demes(4, 0))
                .epoch(
                    "unequal", 9, it -> it.selection(both).outcrossing(new Outcrossing(0.5, 0.1)))
                .epoch(
                    "alike", 56, it -> it.selection(-0.1).backRate(0.02).demes(new Demes(4, 0.2)))
                .epoch(
                    "clonal",
                    99,
                    it -> it.selection(both).outcrossing(new Outcrossing(0, 0.5)).fecundity(3))
                .build()),
        Named.of(
            "relaxed",
            finite()
                .selection(both)
                .epoch("off", 30, it -> it.selectionScale(0))
                .epoch("on", 70, it -> it.selectionScale(2))
                .build()),
        Named.of("infinite", Model.builder().population(40).infiniteSites(kinds).build()),
        Named.of(
            "infinite sex",
            Model.builder()
                .population(40)
                .infiniteSites(kinds)
                .outcrossing(new Outcrossing(0.5, 0.5))
                .build()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void restoringAndLookingChangeNoByte(Model model) throws IOException {
    CloneReplicate straight = replicate(model).start();
    CloneReplicate stopped = replicate(model).start();
    while (straight.generation() < GENERATIONS && straight.population() > 0) {
      straight.step();
      stopped.step();
      if (stopped.generation() % 7 == 0) {
        stopped.variants();
        stopped.kindCensus(0);
        ByteArrayInputStream in = new ByteArrayInputStream(Arrays.copyOf(bytes(stopped), 99_999));
        int length = bytes(stopped).length;
        stopped = replicate(model).restore(in);
        assertThat(in.available()).isEqualTo(99_999 - length);
        assertThat(stopped.census()).isEqualTo(straight.census());
      }
    }
    assertThat(bytes(stopped)).isEqualTo(bytes(straight));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyCountAgreesWithTheGenomes(Model model) {
    CloneReplicate simulation = replicate(model).start();
    for (int t = 0; t < GENERATIONS && simulation.population() > 0; t++) {
      if (t % 10 == 0) {
        Variants variants = simulation.variants();
        Map<Long, Long> carriers = new TreeMap<>();
        for (long individual = 0; individual < simulation.population(); individual++) {
          for (long locus : simulation.mutatedLoci(individual, 0)) {
            carriers.merge(locus, 1L, Long::sum);
          }
        }
        assertThat(IntStream.range(0, variants.size()).mapToObj(variants::count))
            .containsExactlyElementsOf(carriers.values());
        carriers.forEach((locus, count) -> assertThat(simulation.carriers(locus)).isEqualTo(count));
        assertGenotypes(simulation);
        assertCensus(simulation, simulation.census(), -1);
        if (model.kinds().count() > 1) {
          assertCensus(simulation, simulation.kindCensus(0), 0);
        }
        assertThat(simulation.minLoad()).isEqualTo(simulation.census().minLoad());
        MutationEffects first = MutationEffects.of(model.genome(), 1, 1);
        if (model.mixesEffects()) {
          assertThat((long) simulation.minDeleteriousLoad())
              .isEqualTo(
                  IntStream.range(0, simulation.clones())
                      .mapToLong(
                          clone ->
                              Arrays.stream(simulation.cloneLoci(clone))
                                  .filter(first::isDeleterious)
                                  .count())
                      .min()
                      .orElseThrow());
        }
      }
      simulation.step();
    }
  }

  @Test
  void foundersAreGivenBackAsTheyCameAndNewMutationsAreNumberedAboveTheirs() {
    Model model = Model.builder().population(40).infiniteSites(5, 0).founders(founders()).build();
    CloneReplicate simulation = replicate(model).start();
    Map<String, Long> counts = new TreeMap<>();
    simulation.genotypes(
        (deme, count, first, second) -> counts.merge(Arrays.toString(first), count, Long::sum));
    assertThat(counts)
        .isEqualTo(
            Map.of(
                "[1, 3, 5, 7, 59]", 9L, "[1, 3, 5, 8, 59]", 9L, "[2, 4, 6, 59]", 9L, "[59]", 13L));
    simulation.step(
        (clone, parent, members, changes) ->
            assertThat(Arrays.stream(changes)).allMatch(locus -> locus > 59));
  }

  /** A lower serial number fits into a handle, and a higher one needs a record. */
  @Test
  void serialNumbersPassTwoToThe32() {
    long founded = (1L << 32) - 200;
    FounderGenomes founders = FounderGenomes.population(1).add(40, new long[] {founded}).build();
    Model model =
        Model.builder().population(40).infiniteSites(0.3, 0.01).founders(founders).build();
    CloneReplicate plain = replicate(model).start();
    CloneReplicate traced = replicate(model).start();
    for (int t = 0; t < 40; t++) {
      plain.step();
      traced.step((clone, parent, members, changes) -> {});
      for (int clone = 0; clone < plain.clones(); clone++) {
        assertThat(plain.cloneLoci(clone)).isEqualTo(traced.cloneLoci(clone)).startsWith(founded);
      }
    }
    Variants variants = plain.variants();
    assertThat(variants.locus(variants.size() - 1)).isGreaterThan(1L << 32);
  }

  static Stream<Model> traced() {
    return Stream.of(
        finite().demes(new Demes(4, 0.1)).backRate(0.01).build(),
        divided(),
        smallHosts().build(),
        cycled(finite().backRate(0.01)),
        finite()
            .demes(new Demes(8, 0.05))
            .bottleneck(Bottleneck.perDeme(2, 3))
            .hostFitness(Formula.of("exp(-k)"))
            .mutationFactor(Formula.of("1 + k / 9"))
            .build());
  }

  @ParameterizedTest
  @MethodSource("traced")
  void aTracedStepIsTheSameStepAndAccountsForEveryMember(Model model) throws IOException {
    CloneReplicate plain = replicate(model).start();
    CloneReplicate traced = replicate(model).start();
    for (int t = 0; t < 4 * GENERATIONS / 3; t++) {
      List<long[]> parents = IntStream.range(0, plain.clones()).mapToObj(plain::cloneLoci).toList();
      plain.step();
      // Mutants of an untraced step borrow their parents' records, tags and all.
      if (t % 4 == 0) {
        traced.step();
        continue;
      }
      long[] members = new long[plain.clones()];
      traced.step(
          (clone, parent, count, changes) -> {
            members[clone] += count;
            TreeSet<Long> loci = new TreeSet<>(Arrays.stream(parents.get(parent)).boxed().toList());
            for (long change : changes) {
              assertThat(change < 0 ? loci.remove(~change) : loci.add(change)).isTrue();
            }
            assertThat(loci.stream().mapToLong(at -> at).toArray())
                .isEqualTo(plain.cloneLoci(clone));
          });
      assertThat(members)
          .isEqualTo(IntStream.range(0, plain.clones()).mapToLong(plain::count).toArray());
    }
    assertThat(bytes(traced)).isEqualTo(bytes(plain));
  }

  static byte[] bytes(Simulation simulation) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    simulation.save(out);
    return out.toByteArray();
  }

  private static void assertGenotypes(CloneReplicate simulation) {
    long[] next = {0};
    simulation.genotypes(
        (deme, count, first, second) -> {
          assertThat(first).isEqualTo(simulation.mutatedLoci(next[0], 0));
          next[0] += count;
          assertThat(first).isEqualTo(simulation.mutatedLoci(next[0] - 1, 0));
        });
    assertThat(next[0]).isEqualTo(simulation.population());
  }

  /** Takes a kind, or -1 for all loci, which alone have the fitness that a formula gives. */
  private static void assertCensus(CloneReplicate simulation, Census census, int kind) {
    Epoch epoch = simulation.model().timeline().epoch(simulation.generation());
    MutationEffects effects = MutationEffects.of(epoch.genome(), 1, 1);
    Map<Integer, Long> counts = new TreeMap<>();
    LogSum total = new LogSum();
    simulation.genotypes(
        (deme, count, loci, none) -> {
          long[] own =
              Arrays.stream(loci)
                  .filter(locus -> kind < 0 || effects.kind(locus) == kind)
                  .toArray();
          counts.merge(own.length, count, Long::sum);
          double product =
              Arrays.stream(own).mapToDouble(locus -> Math.log1p(-effects.selection(locus))).sum()
                  * Math.pow(Math.max(1, own.length), epoch.epistasis() - 1);
          total.add(
              kind < 0 && epoch.formulas().fitness().isPresent()
                  ? byFormula(simulation, deme, loci)
                  : product,
              count);
        });
    assertThat(Arrays.stream(census.loads()).boxed()).containsExactlyElementsOf(counts.keySet());
    counts.forEach((load, count) -> assertThat(census.count(load)).isEqualTo(count));
    double mean = total.log(simulation.population());
    assertThat(census.logMeanFitness()).isCloseTo(mean, within(1e-12 * (1 + Math.abs(mean))));
  }

  /** Returns the logarithm of a genome's fitness, from sums that are taken locus by locus. */
  private static double byFormula(CloneReplicate simulation, int deme, long[] loci) {
    Epoch epoch = simulation.model().timeline().epoch(simulation.generation());
    MutationEffects effects = MutationEffects.of(epoch.genome(), 1, 1);
    FormulaFitness formula = new FormulaFitness(epoch, 1);
    for (int i = 0; i < formula.sums().size(); i++) {
      Sum sum = formula.sums().get(i);
      formula.column(i)[0] =
          Arrays.stream(loci)
              .filter(locus -> sum.covers(effects.kind(locus)))
              .mapToDouble(locus -> Fitness.term(sum.term(), 1, effects.selection(locus)))
              .sum();
    }
    formula.setDeme(0, 1, deme, simulation.census(deme).population());
    return formula.logFitness(1, simulation.generation())[0];
  }

  /** Its length shares no factor with the generations between checks or restores. */
  private static Model cycled(Model.Builder builder) {
    return builder
        .epoch("dose", 2, it -> it.rateScale(3))
        .epoch("off", 4, it -> it.selectionScale(0))
        .epoch("harsh", 7, it -> it.selectionScale(1.5).rateScale(0.5))
        .cycle(9)
        .build();
  }

  /** Two families, whose lists are long enough to be shared, and one mutation that all have. */
  private static FounderGenomes founders() {
    return FounderGenomes.population(1)
        .add(9, new long[] {1, 3, 5, 7, 59})
        .add(9, new long[] {1, 3, 5, 8, 59})
        .add(9, new long[] {2, 4, 6, 59})
        .add(13, new long[] {59})
        .build();
  }

  /** The wild type has enough mutants to be divided. */
  private static Model divided() {
    return finite().population(400).loci(2000).selection(0.9).forwardRate(1e-4).build();
  }

  private static Model.Builder ofKinds(LocusValues effects) {
    return finite()
        .selection(effects)
        .backRate(0.003)
        .kinds(List.of(new Kinds.Stretch("a", 40), new Kinds.Stretch("b", 20)));
  }

  /** Two hosts fit a block, and some die out or start empty. */
  private static Model.Builder smallHosts() {
    return finite()
        .population(80)
        .demes(new Demes(20, 0.1))
        .occupied(15)
        .fecundity(3)
        .bottleneck(Bottleneck.perDeme(2, 2))
        .hostFitness(Formula.of("w"))
        .logFitness(Formula.of("log_w - 0.01 * n"));
  }

  private static Model.Builder finite() {
    return Model.builder().population(40).loci(60).selection(0.02).forwardRate(0.005);
  }

  private static CloneReplicate replicate(Model model) {
    return new CloneReplicate(CloneRules.withBlocksOf(model, 8), 1, 1, new SpinningWorkers(1));
  }
}
