package ratchet.bench.internal.suite;

/**
 * A warm-up measured in work. Vector code is a thousand times slower until it is compiled, so a
 * warm-up measured in time can end too early on a busy machine; this one then takes longer instead.
 */
final class WarmUp {
  private static final int OFFSPRING = 10_000_000;

  private WarmUp() {}

  static void repeat(int offspringEach, Runnable work) {
    for (int done = 0; done < OFFSPRING; done += offspringEach) {
      work.run();
    }
  }
}
