package ratchet.engine.internal.kernel;

/** Finds the vector kernels, or says why this JVM cannot run them. */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String KERNELS = "ratchet.engine.internal.vector.VectorKernels";

  private VectorSupport() {}

  /**
   * Returns the vector kernels.
   *
   * @throws UnsupportedOperationException with the reason, if they cannot be had
   */
  public static Kernels load() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      throw new UnsupportedOperationException(
          "the JVM was started without --add-modules " + MODULE);
    }
    try {
      return Class.forName(KERNELS).asSubclass(Kernels.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new UnsupportedOperationException("the vector kernels did not load: " + cause, e);
    }
  }

  /**
   * Returns whether the optimising compiler is off. Without it, vector code is right but about a
   * hundred times slower than scalar code.
   */
  public static boolean isUncompiled() {
    String mode = System.getProperty("java.vm.info", "");
    return mode.contains("interpreted mode") || mode.contains("emulated-client");
  }
}
