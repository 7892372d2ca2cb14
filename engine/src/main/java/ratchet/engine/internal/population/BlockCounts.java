package ratchet.engine.internal.population;

/**
 * A count for each block, laid end to end. Groups are summed side by side, so that only the sum
 * over groups is serial.
 */
public final class BlockCounts {
  private final Layout layout;
  private final long[] counts;
  private final long[] startsInGroup;
  private final long[] groupTotals;
  private final long[] groupStarts;

  /** Creates counts of zero. */
  public BlockCounts(Layout layout) {
    this.layout = layout;
    counts = new long[layout.blocks()];
    startsInGroup = new long[layout.blocks()];
    groupTotals = new long[layout.groups()];
    groupStarts = new long[layout.groups() + 1];
  }

  /** Sets a block's count. */
  public void set(int block, long count) {
    counts[block] = count;
  }

  /** Returns a block's count. */
  public long get(int block) {
    return counts[block];
  }

  /** Sums one group, once its counts are set. */
  public void sumGroup(int group) {
    long sum = 0;
    for (int block = layout.firstBlock(group), end = layout.firstBlock(group + 1);
        block < end;
        block++) {
      startsInGroup[block] = sum;
      sum += counts[block];
    }
    groupTotals[group] = sum;
  }

  /** Sums the groups, once each is summed. */
  public void sumAll() {
    for (int group = 0; group < groupTotals.length; group++) {
      groupStarts[group + 1] = groupStarts[group] + groupTotals[group];
    }
  }

  /** Returns the sum of the counts before a block. */
  public long start(int block) {
    return groupStarts[layout.groupOf(block)] + startsInGroup[block];
  }

  /** Returns the sum of the counts before a deme. */
  public long demeStart(int deme) {
    return groupStarts[layout.firstGroup(deme)];
  }

  /** Returns the block whose range holds a position. */
  public int find(long position) {
    int group = Ranges.find(groupStarts, 0, groupTotals.length, position);
    return Ranges.find(
        startsInGroup,
        layout.firstBlock(group),
        layout.firstBlock(group + 1),
        position - groupStarts[group]);
  }
}
