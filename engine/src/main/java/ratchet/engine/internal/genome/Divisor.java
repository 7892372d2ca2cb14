package ratchet.engine.internal.genome;

/**
 * Divides numbers that are not negative by one multiplication, which is several times as fast as
 * the CPU's division (Granlund and Montgomery 1994, "Division by invariant integers using
 * multiplication").
 */
record Divisor(long factor, int shift) {
  static Divisor of(int divisor) {
    int shift = 31 + Integer.SIZE - Integer.numberOfLeadingZeros(divisor - 1);
    return new Divisor((1L << shift) / divisor + 1, shift);
  }

  int quotient(int dividend) {
    return (int) ((dividend * factor) >>> shift);
  }
}
