package ratchet.bench.internal.suite;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/**
 * A warm-up that lasts as long as it must. Vector code is a thousand times slower until it is
 * compiled, so it begins with a fixed amount of work. The compiler then still takes a core from the
 * benchmark for a while, so it goes on until that is all but idle.
 */
final class WarmUp {
  private static final int OFFSPRING = 10_000_000;
  private static final long SPELL_NANOS = 600_000_000;
  private static final long IDLE_MILLIS = 30;
  private static final int MAX_SPELLS = 10;

  private WarmUp() {}

  static void repeat(int offspringEach, Runnable work) {
    for (int done = 0; done < OFFSPRING; done += offspringEach) {
      work.run();
    }
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    for (int spell = 0; spell < MAX_SPELLS; spell++) {
      long before = compiler.getTotalCompilationTime();
      for (long start = System.nanoTime(); System.nanoTime() - start < SPELL_NANOS; ) {
        work.run();
      }
      if (compiler.getTotalCompilationTime() - before < IDLE_MILLIS) {
        return;
      }
    }
  }
}
