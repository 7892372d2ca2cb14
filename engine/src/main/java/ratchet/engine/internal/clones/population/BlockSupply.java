package ratchet.engine.internal.clones.population;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands out empty blocks, and takes back those that packing has emptied, so that a steady
 * population makes little garbage. Safe to share between threads.
 */
public final class BlockSupply {
  private final BlockShape shape;

  private final ArrayDeque<CloneBlock> spare = new ArrayDeque<>();

  public BlockSupply(BlockShape shape) {
    this.shape = shape;
  }

  BlockShape shape() {
    return shape;
  }

  public synchronized CloneBlock take() {
    CloneBlock block = spare.pollLast();
    return block == null ? shape.newBlock() : block;
  }

  /** Keeps at most some number of spare blocks. */
  public synchronized void trim(int most) {
    while (spare.size() > most) {
      spare.removeFirst();
    }
  }

  /** Returns the runs of several neighbouring blocks that fit into one. */
  public List<List<CloneBlock>> packings(List<CloneBlock> blocks) {
    List<List<CloneBlock>> runs = new ArrayList<>(0);
    for (int from = 0, end = 1; end < blocks.size(); from = end++) {
      int clones = blocks.get(from).size();
      while (clones > 0
          && end < blocks.size()
          && clones + blocks.get(end).size() <= shape.clones()) {
        clones += blocks.get(end++).size();
      }
      if (end - from > 1) {
        runs.add(blocks.subList(from, end));
      }
    }
    return runs;
  }

  /** Moves the clones of a run of tallied blocks into the first. */
  public static void pack(List<CloneBlock> run) {
    int tallied = run.get(0).size();
    for (int i = 1; i < run.size(); i++) {
      run.get(0).absorb(run.get(i));
    }
    run.get(0).tallyFrom(tallied);
  }

  /** Takes the empty blocks out of a list. */
  public synchronized void reclaim(List<CloneBlock> blocks) {
    int kept = 0;
    for (int i = 0; i < blocks.size(); i++) {
      CloneBlock block = blocks.get(i);
      if (block.size() > 0) {
        blocks.set(kept++, block);
      } else {
        block.clear();
        spare.add(block);
      }
    }
    while (blocks.size() > kept) {
      blocks.remove(blocks.size() - 1);
    }
  }
}
