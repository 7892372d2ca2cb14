package ratchet.validation.internal.suite;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import ratchet.engine.BitsetEngine;
import ratchet.engine.BitsetSimulation;
import ratchet.engine.Genome;
import ratchet.engine.Kernel;
import ratchet.engine.Model;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.kernel.ScalarKernels;
import ratchet.engine.internal.kernel.VectorKernels;
import ratchet.engine.internal.parallel.SpinningWorkers;
import ratchet.engine.internal.step.Founding;
import ratchet.engine.internal.step.Rules;
import ratchet.validation.internal.experiment.Candidate;

/** The real bitset engine on one thread. Its twin has the other kernels, and three threads. */
public final class BitsetCandidate implements Candidate {
  /** The most threads that the twin uses. */
  public static final int TWIN_THREADS = 3;

  private final BitsetEngine engine;
  private final BitsetEngine twin;
  private final Kernels kernels;

  /**
   * Puts some kernels on trial.
   *
   * @throws UnsupportedOperationException with the reason, if vector kernels cannot be had
   */
  public BitsetCandidate(Kernel kernel) {
    engine = BitsetEngine.create(kernel);
    boolean vector = engine.kernel() == Kernel.VECTOR;
    twin = BitsetEngine.create(vector ? Kernel.SCALAR : Kernel.AUTO);
    kernels = vector ? VectorKernels.load() : new ScalarKernels();
  }

  /** Returns why the vector kernels go unchecked, if they do. */
  public Optional<String> whyOnlyScalar() {
    return twin.fallbackReason();
  }

  @Override
  public BitsetSimulation start(Model model, long seed, long replicate) {
    return engine.start(model, seed, replicate, 1);
  }

  @Override
  public BitsetSimulation startFrom(
      Model model, long seed, long replicate, IntFunction<BitSet> genomes) {
    return new Founding(Rules.of(model), kernels, seed, replicate, new SpinningWorkers(1))
        .start(individual -> Genome.of(model.loci(), genomes.apply((int) individual)));
  }

  @Override
  public BitsetSimulation startTwin(Model model, long seed, long replicate) {
    return twin.start(model, seed, replicate, TWIN_THREADS);
  }
}
