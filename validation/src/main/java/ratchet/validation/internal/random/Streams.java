package ratchet.validation.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** The random streams of the references. Each generation has its own, so none is ever saved. */
public final class Streams {
  private Streams() {}

  /** Returns a generator whose state differs whenever one of the three numbers does. */
  public static UniformRandomProvider of(long seed, long replicate, long generation) {
    long first = scramble(seed);
    long second = scramble(first ^ replicate);
    long third = scramble(second ^ generation);
    long fourth = scramble(third);
    first ^= scramble(fourth);
    second ^= scramble(first);
    return new XoShiRo256PlusPlus(first, second, third, fourth);
  }

  /** Returns a seed for one named use of another seed. */
  public static long derive(long seed, String use) {
    long derived = scramble(seed);
    for (int i = 0; i < use.length(); i++) {
      derived = scramble(derived ^ use.charAt(i));
    }
    return derived;
  }

  /** A bijection: an offset, then the 64-bit finaliser of Appleby's MurmurHash3. */
  private static long scramble(long value) {
    long x = value + 0x243f6a8885a308d3L;
    x = (x ^ (x >>> 33)) * 0xff51afd7ed558ccdL;
    x = (x ^ (x >>> 33)) * 0xc4ceb9fe1a85ec53L;
    return x ^ (x >>> 33);
  }
}
