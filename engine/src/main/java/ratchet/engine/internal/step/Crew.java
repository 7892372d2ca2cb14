package ratchet.engine.internal.step;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import ratchet.engine.internal.kernel.Kernels;
import ratchet.engine.internal.parallel.Workers;
import ratchet.engine.internal.random.RandomStream;

/** The threads of one simulation, each with its nursery. */
final class Crew {
  private final Workers workers;
  private final List<Nursery> nurseries;

  Crew(Rules rules, Kernels kernels, long seed, long replicate, Workers workers) {
    this.workers = workers;
    nurseries =
        IntStream.range(0, workers.threads())
            .mapToObj(thread -> new Nursery(rules, new RandomStream(kernels, seed, replicate)))
            .toList();
  }

  Workers workers() {
    return workers;
  }

  /** Returns a thread's nursery. Serial steps run on thread 0. */
  Nursery nursery(int thread) {
    return nurseries.get(thread);
  }

  RandomStream random(int thread) {
    return nursery(thread).random();
  }

  /** Makes one more tool for each thread. */
  <T> List<T> equip(Function<RandomStream, T> maker) {
    return nurseries.stream().map(nursery -> maker.apply(nursery.random())).toList();
  }
}
