package ratchet.validation.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Genome;
import ratchet.engine.Model;
import ratchet.engine.internal.genome.Storage;
import ratchet.engine.internal.kernel.ScalarKernels;
import ratchet.engine.internal.parallel.SpinningWorkers;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.step.Founding;
import ratchet.engine.internal.step.Rules;
import ratchet.validation.internal.experiment.Candidate;

/**
 * The suite's small populations, cut into five blocks to a deme. A slip of one individual between
 * blocks, which a large population would hide, is here a large error. A false alarm has a chance of
 * at most 1e-4.
 */
class SmallBlocksTest {
  private static final int BLOCKS = 5;
  private static final int LARGEST = 90;
  private static final String CHOSEN =
      "(N=4 L=3:|N=3 L=2|N=5 L=2|families|offspring|everything|barren demes|.*classes follow).*";

  private record Divided() implements Candidate {
    @Override
    public BitsetSimulation start(Model model, long seed, long replicate) {
      return founding(model, seed, replicate).start();
    }

    @Override
    public BitsetSimulation startFrom(
        Model model, long seed, long replicate, IntFunction<BitSet> genomes) {
      return founding(model, seed, replicate)
          .start(individual -> Genome.of(model.loci(), genomes.apply((int) individual)));
    }

    @Override
    public BitsetSimulation startTwin(Model model, long seed, long replicate) {
      throw new UnsupportedOperationException();
    }

    private static Founding founding(Model model, long seed, long replicate) {
      long deme = model.sizes().largest() / model.demes().count();
      int size = (int) Layout.ceilDiv(deme, BLOCKS);
      Layout layout = new Layout(model.demes().count(), size, (int) Layout.ceilDiv(deme, size), 2);
      return new Founding(
          Rules.of(model, layout, Storage.PACKED),
          new ScalarKernels(),
          seed,
          replicate,
          new SpinningWorkers(1));
    }
  }

  @Test
  void theDivisionIntoBlocksDoesNotChangeTheLaw() {
    List<Scenario> small =
        StandardSuite.of(new Divided(), Effort.QUICK).stream()
            .filter(scenario -> scenario.engine().equals("bitset"))
            .filter(scenario -> scenario.model().population() <= LARGEST)
            .filter(scenario -> scenario.title().matches(CHOSEN))
            .toList();
    assertThat(small).hasSize(9);
    assertThat(new Trial(1, 1e-4, 2).run(small, () -> {}))
        .allSatisfy(
            outcome -> assertThat(outcome.failures()).as(outcome.scenario().title()).isEmpty());
  }
}
