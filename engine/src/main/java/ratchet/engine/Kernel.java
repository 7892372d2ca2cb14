package ratchet.engine;

/** The instructions that the bitset engine runs on. The choice never changes a result. */
public enum Kernel {
  /** Vector kernels where the JVM has them, and scalar ones otherwise. */
  AUTO,
  /** The JDK's Vector API; needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** Plain Java. */
  SCALAR
}
