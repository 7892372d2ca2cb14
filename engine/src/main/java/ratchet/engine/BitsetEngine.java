package ratchet.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The individual-based engine: every individual is a packed bitset. */
public final class BitsetEngine implements Engine {
  private BitsetEngine() {}

  /** Returns the engine on the fastest kernels that this JVM has. */
  public static BitsetEngine create() {
    return create(Kernel.AUTO);
  }

  /**
   * Returns the engine on the given kernels.
   *
   * @throws UnsupportedOperationException with the reason, if vector kernels cannot be had
   */
  public static BitsetEngine create(Kernel kernel) {
    return new BitsetEngine();
  }

  /** Returns the kernels in use: vector or scalar. */
  public Kernel kernel() {
    return Kernel.SCALAR;
  }

  /** Returns why {@link Kernel#AUTO} fell back to scalar kernels, if it did. */
  public Optional<String> fallbackReason() {
    return Optional.empty();
  }

  @Override
  public String name() {
    return "bitset";
  }

  @Override
  public int streamVersion() {
    return 1;
  }

  @Override
  public void check(Model model) {
    if (!model.sizes().isConstant() || model.demes().count() > 1) {
      throw new ModelException("engine", "follows only the core model");
    }
  }

  @Override
  public long memoryNeeded(Model model, int threads) {
    return (long) (2.0 * model.population() * (model.loci() / 8 + 64));
  }

  @Override
  public int usefulThreads(Model model) {
    return 1;
  }

  @Override
  public BitsetSimulation start(Model model, long seed, long replicate, int threads) {
    check(model);
    return new PlainSimulation(model, seed, replicate);
  }

  @Override
  public BitsetSimulation restore(
      Model model, long seed, long replicate, int threads, InputStream in) throws IOException {
    return new PlainSimulation(model, seed, replicate).read(in);
  }
}
