package ratchet.engine.internal.kernel;

import static ratchet.engine.internal.kernel.PoissonFilter.MARGIN;

import java.util.Arrays;

/**
 * A {@linkplain PoissonFilter filter} without arithmetic: a table of counts, whose rows are narrow
 * ranges of the mean and whose columns are the leading bits of the uniform. About one cell in a
 * hundred holds a step of the law, and is open. A row is filled when it is first needed.
 *
 * <p>It is the scalar kernel's filter. Where parents fall into classes, each of which finds its row
 * once, it also keeps up with vectors of under 512 bits, and on some CPUs beats them.
 */
public final class PoissonTable {
  private static final int COLUMN_BITS = 10;
  private static final int COLUMNS = 1 << COLUMN_BITS;
  private static final int ROWS_PER_UNIT = 256;

  /** The row of all larger means, which stays open. */
  private static final int LAST_ROW = 8 * ROWS_PER_UNIT - 1;

  /** The binary places of the product of a weight and a factor. */
  private static final int PLACES = 41;

  /**
   * One more than the count, or 0 where it is open. Threads share it without a lock, as a cell that
   * one of them has yet to see merely looks open.
   */
  private static final byte[] CELLS = new byte[(LAST_ROW + 1) * COLUMNS];

  private static final boolean[] FILLED = new boolean[LAST_ROW + 1];

  private PoissonTable() {}

  /** Returns where the row for a mean of {@code scale * weight} starts. */
  public static int rowStart(int weight, float scale) {
    int row = row(weight, factor(scale));
    fillOnce(row);
    return row * COLUMNS;
  }

  /**
   * As {@link Kernels#offspringCounts}, for parents in classes.
   *
   * @param rowStarts the {@link #rowStart} for each of the 256 keys
   */
  public static void counts(byte[] keys, int count, int[] rowStarts, int[] random, int[] counts) {
    for (int i = 0; i < count; i++) {
      counts[i] = cell(rowStarts[keys[i] & 0xff], random[i]);
    }
  }

  /** See {@link Kernels#offspringCounts}. */
  static void counts(int[] weights, int count, float scale, int[] random, int[] counts) {
    long factor = factor(scale);
    for (int i = lookUp(weights, 0, count, factor, random, counts);
        i < count;
        i = lookUp(weights, i + 1, count, factor, random, counts)) {
      fillOnce(row(weights[i], factor));
      int found = PoissonFilter.count(weights[i] * scale, random[i]);
      counts[i] = found < Kernels.MANY ? found : -1;
    }
  }

  /**
   * Writes counts up to the first that is open, and returns its index. Stopping keeps calls out.
   */
  private static int lookUp(
      int[] weights, int from, int count, long factor, int[] random, int[] counts) {
    for (int i = from; i < count; i++) {
      counts[i] = cell(row(weights[i], factor) * COLUMNS, random[i]);
      if (counts[i] < 0) {
        return i;
      }
    }
    return count;
  }

  private static int cell(int rowStart, int random) {
    return CELLS[(rowStart + (random >>> -COLUMN_BITS)) & (CELLS.length - 1)] - 1;
  }

  private static long factor(float scale) {
    return (long) Math.ceil((double) scale * ROWS_PER_UNIT * (1L << PLACES));
  }

  private static int row(int weight, long factor) {
    return Math.min((int) ((weight * factor) >>> PLACES), LAST_ROW);
  }

  private static void fillOnce(int row) {
    if (!FILLED[row] && row < LAST_ROW) {
      fill(row);
      FILLED[row] = true;
    }
  }

  /** Gives each count the columns that are clear of its two steps at both ends of the row. */
  private static void fill(int row) {
    double least = (double) row / ROWS_PER_UNIT;
    double most = (row + 1.0) / ROWS_PER_UNIT;
    double leastTerm = PoissonFilter.chanceOfNone(least);
    double mostTerm = PoissonFilter.chanceOfNone(most);
    double from = 0;
    double to = 0;
    for (int count = 0; count < Kernels.MANY; count++) {
      to += mostTerm;
      int first = count == 0 ? 0 : (int) Math.ceil((from + MARGIN) * COLUMNS);
      int end = (int) ((to - MARGIN) * COLUMNS);
      if (first < end) {
        Arrays.fill(CELLS, row * COLUMNS + first, row * COLUMNS + end, (byte) (count + 1));
      }
      from += leastTerm;
      leastTerm *= least / (count + 1);
      mostTerm *= most / (count + 1);
    }
  }
}
