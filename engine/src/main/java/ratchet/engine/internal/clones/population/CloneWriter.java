package ratchet.engine.internal.clones.population;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ratchet.engine.internal.clones.genotype.Handles;
import ratchet.engine.internal.clones.genotype.LocusList;

/**
 * Adds new clones to a block, and to fresh ones when that is full. They get their sums, but no
 * weights yet. One for each thread.
 */
public final class CloneWriter {
  private final BlockShape shape;
  private final boolean loadOnly;
  private final int longestOwnList;
  private final CloneScorer scorer;
  private final BlockSupply supply;

  private final ParentRecords parents = new ParentRecords();
  private final LocusList loci = new LocusList();
  private final List<CloneBlock> fresh = new ArrayList<>();

  private final WaitingMutants waiting = new WaitingMutants();
  private final int[] loads = new int[WaitingMutants.CAPACITY];
  private final long[] handles = new long[WaitingMutants.CAPACITY];

  private @Nullable CloneBlock target;
  private @Nullable DescentLog log;

  /** Takes the most loci that a mutant copies from its parent, before the two share them. */
  public CloneWriter(int longestOwnList, CloneScorer scorer, BlockSupply supply) {
    shape = supply.shape();
    loadOnly = shape.layout().isLoadOnly();
    this.longestOwnList = longestOwnList;
    this.scorer = scorer;
    this.supply = supply;
  }

  /** Begins writing clones, first to a given block if there is one. */
  public void begin(@Nullable CloneBlock first, @Nullable DescentLog log) {
    target = first;
    this.log = log;
  }

  /** Returns the fresh blocks so far, which the caller may rearrange. Later clones get another. */
  public List<CloneBlock> interrupt() {
    target = null;
    return fresh;
  }

  public int freshBlocks() {
    return fresh.size();
  }

  /** Returns the fresh blocks, not yet tallied. */
  public List<CloneBlock> finish() {
    List<CloneBlock> blocks = fresh.isEmpty() ? List.of() : List.copyOf(fresh);
    fresh.clear();
    target = null;
    log = null;
    return blocks;
  }

  /** Must be told the rows of a block's clones, before any mutants of theirs are added. */
  public void expectMutants(CloneBlock block, int[] rows, int count) {
    if (count > 0) {
      parents.prepare(block, rows, count);
    }
  }

  /** Adds mutants of a clone in a block that this thread alone is using. */
  public void addMutants(CloneBlock block, int row, long count, LocusList changes) {
    flush(block);
    shorten(block, row);
    CloneBlock into = room();
    addTo(into, block, row, count, changes);
    if (log != null) {
      log.mutated(into, into.size() - 1, changes);
    }
  }

  /**
   * The same for one member with one new mutation, as most mutants are, at a locus that its clone
   * {@linkplain CloneBlock#neverHad never had}. These are written many at a time, so the caller
   * must {@link #flush} the last.
   */
  public void addMutant(CloneBlock block, int row, long locus) {
    waitingWithRoom(block);
    waiting.rows[waiting.size] = row;
    waiting.loci[waiting.size++] = locus;
  }

  /** Returns the list that {@link #addMutant} adds to, with room for one or more. */
  public WaitingMutants waitingWithRoom(CloneBlock block) {
    if (waiting.size == WaitingMutants.CAPACITY) {
      flush(block);
    }
    return waiting;
  }

  /** Writes the mutants of a block's clones that are waiting. */
  public void flush(CloneBlock block) {
    while (waiting.size > 0) {
      CloneBlock into = room();
      int count = Math.min(waiting.size, shape.full() - into.size());
      writeWaiting(block, count, into);
      waiting.dropFirst(count);
    }
  }

  private void writeWaiting(CloneBlock block, int count, CloneBlock into) {
    int[] parentRows = waiting.rows;
    long[] newLoci = waiting.loci;
    // Sums and tags lie in the record, so a mutant that has its own cannot borrow one. Outcrossers,
    // who share no lists, read their records too often to gain.
    boolean borrow = loadOnly && log == null && longestOwnList < Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int row = parentRows[i];
      shorten(block, row);
      loads[i] = block.loads[row] + 1;
      handles[i] = Handles.withExtra(Handles.record(block.handles[row]), newLoci[i]);
      borrow &= newLoci[i] < Handles.EXTRA_LIMIT;
    }
    if (!borrow) {
      into.genotypes.addExtended(block.genotypes, handles, newLoci, count);
    } else if (!into.equals(block)) {
      into.genotypes.addBorrowed(block.genotypes, handles, count);
    }
    into.addSingles(loads, handles, count);
    for (int i = 0; i < count && (!loadOnly || log != null); i++) {
      loci.clear();
      loci.add(newLoci[i]);
      if (!loadOnly) {
        scorer.inherit(into.genotypes, handles[i], block, parentRows[i], loci);
      }
      if (log != null) {
        log.mutated(into, into.size() - count + i, loci);
      }
    }
  }

  /** Adds a clone that differs from another by some changes, or by none. */
  public void add(CloneBlock block, int row, long count, LocusList changes) {
    addTo(room(), block, row, count, changes);
  }

  /** As {@link #add}, to a block of the caller's. */
  public void addTo(CloneBlock into, CloneBlock block, int row, long count, LocusList changes) {
    loci.setToLociOf(changes);
    int record = into.genotypes.addChanged(block.genotypes, block.handles[row], loci);
    int load = block.loads[row];
    for (int i = 0; i < changes.size(); i++) {
      load += LocusList.signOf(changes.get(i));
    }
    if (!loadOnly) {
      scorer.inherit(into.genotypes, record, block, row, changes);
    }
    into.add(count, 0, load, record);
  }

  /** Has a clone share its own list if that is long. */
  private void shorten(CloneBlock block, int row) {
    long handle = block.handles[row];
    if (block.genotypes.length(handle) > longestOwnList) {
      block.genotypes.share(Handles.record(handle), loci);
    }
  }

  private CloneBlock room() {
    CloneBlock block = target;
    if (block == null || block.size() >= shape.full()) {
      block = supply.take();
      fresh.add(block);
      target = block;
    }
    return block;
  }
}
