package ratchet.engine.internal.clones.genotype;

/**
 * The numbers that name the genotypes of {@link Genotypes}. The low half of a handle is the offset
 * of a record. The high half may hold one extra locus, which that record's list lacks.
 *
 * <p>Most mutants die out before they have a mutant of their own. With an extra locus they borrow
 * the record of their parent, and none is ever written for them.
 */
public final class Handles {
  /** The first locus that is too high to be an extra one. */
  public static final long EXTRA_LIMIT = 0xffffffffL;

  private Handles() {}

  public static int record(long handle) {
    return (int) handle;
  }

  /** Returns the handle of a record with an extra locus, or without one if that is -1. */
  public static long withExtra(int record, long extra) {
    return (extra + 1) << 32 | record;
  }

  /** Returns the extra locus, or -1. */
  public static long extra(long handle) {
    return (handle >>> 32) - 1;
  }

  /** Returns 1 if there is an extra locus, and otherwise 0. */
  public static int extras(long handle) {
    return (int) (-(handle >>> 32) >>> 63);
  }
}
