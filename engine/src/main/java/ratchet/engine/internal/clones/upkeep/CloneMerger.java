package ratchet.engine.internal.clones.upkeep;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.population.CloneBlock;
import ratchet.engine.internal.clones.population.DescentLog;

/**
 * Gives the members of clones with equal genotypes to the first of them. A hash finds candidates,
 * and their loci decide. One for each thread.
 */
public final class CloneMerger {
  private static final int ROW_BITS = 13;

  /** The low bits of an entry, which hold its block, counted from 1, and its row. */
  private static final int PLACE_BITS = 36;

  private static final long PLACE = (1L << PLACE_BITS) - 1;

  private static final int MAX_SLOTS = 1 << 30;

  /** The most parts. They go by the six bits of a hash between its slot and those in an entry. */
  public static final int MAX_PARTS = 64;

  private static final int BATCH = 256;

  private final long[] likely = new long[BATCH];

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  private final LocusList differing = new LocusList();
  private int[] rows = new int[0];
  private long[] table = new long[0];

  /** Returns the hash of each clone of a block. */
  public static long[] hashes(CloneBlock block) {
    long[] hashes = new long[block.size()];
    for (int row = 0; row < hashes.length; row++) {
      hashes[row] = block.genotypes.hash(block.handles[row]);
    }
    return hashes;
  }

  /** Merges the clones of some blocks of one deme, and tallies the blocks. */
  public void merge(List<CloneBlock> blocks, @Nullable DescentLog log) {
    long[][] hashes = new long[blocks.size()][];
    Arrays.setAll(hashes, index -> hashes(blocks.get(index)));
    mergePart(blocks, hashes, 0, 1, log);
    blocks.forEach(CloneBlock::tally);
  }

  /**
   * Merges the clones whose hashes fall into one of some parts. Equal genotypes are in the same
   * part, so threads may take one each, and the result does not depend on how many there are.
   */
  public void mergePart(
      List<CloneBlock> blocks, long[][] hashes, int part, int parts, @Nullable DescentLog log) {
    long clones = 0;
    for (long[] ofBlock : hashes) {
      clones += parts == 1 ? ofBlock.length : listRows(ofBlock, part, parts);
    }
    int mask = clear(clones) - 1;
    for (int index = 0; index < blocks.size(); index++) {
      CloneBlock block = blocks.get(index);
      for (int i = 0, end = listRows(hashes[index], part, parts); i < end; i++) {
        if (i % BATCH == 0) {
          fetch(blocks, hashes[index], i, Math.min(end, i + BATCH), mask);
        }
        int row = rows[i];
        long hash = hashes[index][row];
        int slot = (int) hash & mask;
        while (table[slot] != 0
            && !(((table[slot] ^ hash) & ~PLACE) == 0
                && mergeInto(table[slot], blocks, block, row, log))) {
          slot = (slot + 1) & mask;
        }
        if (table[slot] == 0) {
          table[slot] = (hash & ~PLACE) | (index + 1L) << ROW_BITS | row;
        }
      }
    }
  }

  /** Gives back the table, if it is too large for some clones. */
  public void trim(long clones) {
    if (Capacity.isWasteful(table.length, 2 * clones)) {
      table = new long[0];
    }
  }

  /** Lists the rows of a block that are in a part, without a branch, and returns their number. */
  private int listRows(long[] hashes, int part, int parts) {
    if (rows.length < hashes.length) {
      rows = new int[Capacity.atLeast(hashes.length)];
    }
    int count = 0;
    for (int row = 0; row < hashes.length; row++) {
      int own = ((int) (hashes[row] >>> 30) & (MAX_PARTS - 1)) * parts / MAX_PARTS;
      rows[count] = row;
      count += ((own ^ part) - 1) >>> 31;
    }
    return count;
  }

  /** Brings into the cache the slots of some listed rows, and the clones that they likely match. */
  private void fetch(List<CloneBlock> blocks, long[] hashes, int from, int to, int mask) {
    for (int i = from; i < to; i++) {
      likely[i - from] = table[(int) hashes[rows[i]] & mask];
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      long entry = likely[i - from];
      likely[count] = entry;
      count += (int) ((((entry ^ hashes[rows[i]]) >>> PLACE_BITS) - 1) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      touched += likely[i] == 0 ? 0 : blockOf(likely[i], blocks).touch(rowOf(likely[i]));
    }
  }

  private static CloneBlock blockOf(long entry, List<CloneBlock> blocks) {
    return blocks.get((int) ((entry & PLACE) >>> ROW_BITS) - 1);
  }

  private static int rowOf(long entry) {
    return (int) entry & ((1 << ROW_BITS) - 1);
  }

  private int clear(long clones) {
    if (clones >= MAX_SLOTS) {
      throw new OutOfMemoryError("a deme has " + clones + " clones");
    }
    int slots = (int) Math.min(MAX_SLOTS, Long.highestOneBit(3 * clones + 1));
    if (table.length < slots) {
      table = new long[slots];
    } else {
      Arrays.fill(table, 0, slots, 0);
    }
    return slots;
  }

  private boolean mergeInto(
      long entry, List<CloneBlock> blocks, CloneBlock block, int row, @Nullable DescentLog log) {
    CloneBlock keeper = blockOf(entry, blocks);
    int kept = rowOf(entry);
    if (!block.genotypes.same(
        block.handles[row], keeper.genotypes, keeper.handles[kept], differing)) {
      return false;
    }
    keeper.counts[kept] += block.counts[row];
    block.counts[row] = 0;
    if (log != null) {
      log.merged(keeper, kept, block, row);
    }
    return true;
  }
}
