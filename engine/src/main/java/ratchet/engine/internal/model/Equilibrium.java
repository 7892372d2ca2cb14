package ratchet.engine.internal.model;

/** Mutation-selection balance at one locus of an infinite population. */
public final class Equilibrium {
  private Equilibrium() {}

  /**
   * Returns the frequency of the mutated allele, in a form that neither cancels nor underflows.
   * Undefined at s = u = v = 0.
   */
  public static double fraction(double s, double u, double v) {
    double w = v * (1 - s);
    double b = s + u + w;
    if (s >= 0) {
      double root = StrictMath.hypot(s - u, Math.sqrt(w) * Math.sqrt(w + 2 * (s + u)));
      return Math.min(1, 2 * u / (b + root));
    }
    b = s * (1 - v) + u + v; // the same sum, without cancelling a large s against w
    double root = StrictMath.hypot(b, 2 * Math.sqrt(-s) * Math.sqrt(u));
    return Math.min(1, b > 0 ? 2 * u / (b + root) : Math.abs(b / s - root / s) / 2);
  }
}
