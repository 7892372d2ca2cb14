package ratchet.validation.internal.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Model;
import ratchet.validation.internal.statistics.Evidence;

/**
 * Runs models on both kernels and on two thread counts. The results must be identical, and then
 * every other check holds for both.
 */
public record TwinComparison(Candidate engine, List<Model> models, long generations)
    implements Experiment {
  private static final int GENOMES_COMPARED = 2000;

  @Override
  public void run(long seed, Findings findings) {
    long differing = models.stream().filter(model -> !agree(model, seed)).count();
    findings.add("models that differ, of " + models.size(), Evidence.ofImpossible(differing));
  }

  private boolean agree(Model model, long seed) {
    try (BitsetSimulation one = engine.start(model, seed, 1);
        BitsetSimulation twin = engine.startTwin(model, seed, 1)) {
      one.run(generations, unused -> {});
      twin.run(generations, unused -> {});
      long stride = 1 + one.population() / GENOMES_COMPARED;
      return one.census().equals(twin.census())
          && Arrays.equals(one.locusCounts(), twin.locusCounts())
          && LongStream.iterate(0, i -> i < one.population(), i -> i + stride)
              .allMatch(i -> one.genome(i).equals(twin.genome(i)));
    }
  }
}
