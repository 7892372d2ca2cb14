package ratchet.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static ratchet.engine.Setups.core;

import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelTest {
  static Stream<Arguments> refusals() {
    return Stream.of(
        refusal(
            "population must be from 1 to 1000000000000000, but is 0",
            () -> core(0, 1, 0, 0).build()),
        refusal("loci must be from 1 to 100000000, but is 0", () -> core(1, 0, 0, 0).build()),
        refusal("selection must be given", () -> Model.builder().population(1).loci(1).build()),
        refusal(
            "selection must be a finite number, at most 1, but is 1.1",
            () -> core(1, 1, 1.1, 0).build()),
        refusal(
            "forward-rate must be from 0 to 1, but is NaN",
            () -> core(1, 1, 0, Double.NaN).build()),
        refusal(
            "back-rate must be from 0 to 1, but is 2 at locus 3",
            () -> usual().backRate(Setups.values(3, i -> i)).build()),
        refusal(
            "selection has 2 values for 3 loci",
            () -> usual().selection(Setups.values(2, i -> 0)).build()),
        refusal(
            "epistasis needs one selection coefficient for all loci",
            () -> usual().selection(Setups.values(3, i -> i / 9.0)).epistasis(2).build()),
        refusal(
            "start cannot be equilibrium with epistasis; use wild",
            () -> usual().epistasis(2).start(Start.EQUILIBRIUM).build()),
        refusal(
            "start cannot be equilibrium: there is none with s = u = v = 0",
            () -> core(1, 1, 0, 0).start(Start.EQUILIBRIUM).build()),
        refusal(
            "transfer can move at most the 3 loci, but moves 4",
            () -> usual().transfer(new Transfer(0.1, 4)).build()),
        refusal(
            "population must be a multiple of the 3 demes, but is 100",
            () -> usual().demes(new Demes(3, 0)).build()),
        refusal(
            "bottleneck must be a multiple of the 2 demes, but is 5",
            () -> usual().demes(new Demes(2, 0)).bottleneck(new Bottleneck(5, 5)).build()),
        refusal("migration of 0.1 needs at least 2 demes, but there is 1", () -> new Demes(1, 0.1)),
        refusal("growth must be above 1, but is 1", () -> new Bottleneck(1, 1, 1)),
        refusal("fecundity must be above 0, but is 0", () -> usual().fecundity(0).build()));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalNamesTheParameterTheValueAndTheRule(String message, ThrowingCallable build) {
    assertThatThrownBy(build).isInstanceOf(ModelException.class).hasMessage(message);
  }

  @Test
  void sizesReturnAtOnceWithoutGrowth() {
    assertThat(sizes(usual().bottleneck(new Bottleneck(5, 3)), 7))
        .containsExactly(100, 100, 5, 100, 100, 5, 100);
  }

  @Test
  void growthRoundsUpInDecimal() {
    assertThat(sizes(usual().bottleneck(new Bottleneck(10, 4, 1.1)), 8))
        .containsExactly(100, 100, 100, 10, 11, 13, 15, 10);
  }

  @Test
  void growthRoundsUpInEachDemeAndStopsAtTheSchedule() {
    Model.Builder model =
        usual()
            .demes(new Demes(4, 0))
            .bottleneck(new Bottleneck(4, 5, 2.5))
            .sizes(Map.of(2L, 20L, 8L, 400L, 10L, 8L));
    assertThat(sizes(model, 12)).containsExactly(100, 20, 20, 20, 4, 12, 20, 400, 400, 4, 8, 8);
  }

  @Test
  void aCensusKeepsItsDigitsAtHugeCountsAndLoads() {
    Census census =
        Census.of(
            0,
            new int[] {99_999_998, 100_000_000},
            new long[] {750_000_000_000_000L, 250_000_000_000_000L},
            0);
    assertThat(census.meanLoad()).isEqualTo(99_999_998.5);
    assertThat(census.loadVariance()).isEqualTo(0.75);
  }

  private static long[] sizes(Model.Builder model, int generations) {
    Simulation simulation = Setups.run(model.build(), 0);
    LongStream.Builder sizes = LongStream.builder();
    simulation.run(generations, each -> sizes.add(each.census().population()));
    return sizes.build().toArray();
  }

  private static Model.Builder usual() {
    return core(100, 3, 0.1, 0.01);
  }

  private static Arguments refusal(String message, ThrowingCallable build) {
    return arguments(message, build);
  }
}
