package ratchet.engine.internal.step;

import java.util.function.IntPredicate;
import ratchet.engine.internal.genome.PackedGenomes;
import ratchet.engine.internal.parallel.Workers;
import ratchet.engine.internal.population.Block;
import ratchet.engine.internal.population.Layout;
import ratchet.engine.internal.population.Population;

/**
 * Visits demes that have one block in use. The work on a small deme takes less time than its cache
 * misses, so a task takes a run of demes, and first reads them all in a loop whose misses overlap.
 */
final class SmallDemes {
  /** The words of genomes in a run, which stays in the cache. */
  private static final int RUN_WORDS = 4096;

  private static final int MAX_RUN = Long.SIZE;

  /** Fewer demes than this stay in the cache, or are large enough for misses not to matter. */
  private static final int MANY = 256;

  private static final int LINE_BYTES = 64;
  private static final int CLASSES_PER_LINE = 5;

  private final Population population;
  private final Layout layout;
  private final Workers workers;
  private final int run;

  /** Keeps the compiler from dropping the reads. Each thread's entry has its own cache line. */
  private final long[] sinks;

  SmallDemes(Population population, Workers workers) {
    this.population = population;
    this.workers = workers;
    layout = population.layout();
    int fitting = RUN_WORDS / layout.blockSize() / population.shape().words();
    run = layout.demes() < MANY ? 1 : Math.max(1, Math.min(MAX_RUN, fitting));
    sinks = new long[workers.threads() * LINE_BYTES / Long.BYTES];
  }

  /**
   * Runs a task for every deme.
   *
   * @param read whether the task is going to read a deme's block
   */
  void forEach(IntPredicate read, Workers.Task task) {
    if (run == 1) {
      workers.forEach(layout.demes(), task);
      return;
    }
    workers.forEach(
        (int) Layout.ceilDiv(layout.demes(), run),
        (thread, index) -> {
          int end = Math.min(layout.demes(), (index + 1) * run);
          sinks[thread * LINE_BYTES / Long.BYTES] = fetch(index * run, end, read);
          for (int deme = index * run; deme < end; deme++) {
            task.run(thread, deme);
          }
        });
  }

  /** Follows the references one level at a time, so that no read waits for the one before it. */
  private long fetch(int from, int to, IntPredicate read) {
    long wanted = 0;
    for (int deme = from; deme < to; deme++) {
      wanted |= (read.test(deme) ? 1L : 0L) << (deme - from);
    }
    long sum = 0;
    for (long left = wanted; left != 0; left &= left - 1) {
      sum += first(left, from).isKeyed() ? 1 : 0;
    }
    for (long left = wanted; left != 0; left &= left - 1) {
      sum += first(left, from).loads().classes() + first(left, from).size();
    }
    for (long left = wanted; left != 0; left &= left - 1) {
      Block block = first(left, from);
      sum +=
          block.loads().min()
              + (block.genomes() instanceof PackedGenomes packed ? packed.words().length : 0);
      sum += block.isKeyed() ? block.keys().length : 0;
    }
    for (long left = wanted; left != 0; left &= left - 1) {
      sum += fetch(first(left, from));
    }
    return sum;
  }

  /** Returns the block of the first in a set of demes, whose bits count from a given deme. */
  private Block first(long demes, int from) {
    return population.block((from + Long.numberOfTrailingZeros(demes)) * layout.blocksPerDeme());
  }

  private static long fetch(Block block) {
    long sum = 0;
    for (int i = block.loads().classes() - 1; i >= 0; i -= CLASSES_PER_LINE) {
      sum += block.loads().weight(i);
    }
    if (block.genomes() instanceof PackedGenomes packed) {
      long[] words = packed.words();
      for (int at = packed.length() - 1; at >= 0; at -= LINE_BYTES / Long.BYTES) {
        sum += words[at];
      }
    }
    if (block.isKeyed()) {
      for (int at = block.size() - 1; at >= 0; at -= LINE_BYTES) {
        sum += block.keys()[at];
      }
    } else if (block.bestScore() != Block.DEAD) {
      for (int at = block.size() - 1; at >= 0; at -= LINE_BYTES / Integer.BYTES) {
        sum += block.weights()[at];
      }
    }
    return sum;
  }
}
