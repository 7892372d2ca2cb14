package ratchet.engine.internal.clones.population;

import java.util.Arrays;
import ratchet.engine.internal.arrays.Capacity;
import ratchet.engine.internal.clones.genotype.FitnessSums;
import ratchet.engine.internal.clones.genotype.Genotypes;
import ratchet.engine.internal.clones.genotype.Handles;
import ratchet.engine.internal.clones.genotype.LocusList;
import ratchet.engine.internal.clones.genotype.ReferenceGenome;
import ratchet.engine.internal.clones.genotype.SharedLoci;
import ratchet.engine.internal.clones.genotype.SumLayout;

/**
 * Some thousand clones of one deme, as rows of columns: the unit of work for a thread. The columns
 * are open to the loops of this package, and are replaced when they grow.
 */
public final class CloneBlock {
  public final Genotypes genotypes;

  /** The members of each clone. Between generations none is 0. */
  public long[] counts = new long[4];

  /** Fitness, in the {@linkplain CloneDeme#unit unit} of the deme. */
  public double[] weights = new double[4];

  public int[] loads = new int[4];

  /** The {@link Handles} of its {@link #genotypes}. */
  public long[] handles = new long[4];

  private int size;
  private long members;
  private double totalWeight;
  private int minLoad;

  public CloneBlock(SumLayout layout) {
    genotypes = new Genotypes(layout);
  }

  /** Returns the number of clones. */
  public int size() {
    return size;
  }

  /** Returns the individuals, as of the last {@link #tally}. */
  public long members() {
    return members;
  }

  /** Returns their summed weight, as of the last {@link #tally}. */
  public double totalWeight() {
    return totalWeight;
  }

  /** Returns their smallest load, as of the last {@link #tally}. */
  int minLoad() {
    return minLoad;
  }

  public long bytes() {
    return 28L * counts.length + genotypes.bytes();
  }

  public FitnessSums readSums(int row, int set, FitnessSums sums) {
    sums.load = loads[row];
    genotypes.readSums(handles[row], set, sums);
    return sums;
  }

  /** Returns whether a clone is mutated at a locus. */
  public boolean carries(int row, long locus, ReferenceGenome reference) {
    return genotypes.differs(handles[row], locus) ^ reference.isMutated(locus);
  }

  /** Returns whether a clone is wild type at a locus, and not by a reversion in its own list. */
  public boolean neverHad(int row, long locus, ReferenceGenome reference) {
    long handle = handles[row];
    return !genotypes.lists(handle, locus)
        && genotypes.shares(handle, locus) == reference.isMutated(locus);
  }

  /** Adds a clone with one of the genotypes of this block. */
  public void add(long count, double weight, int load, long handle) {
    makeRoom(1);
    counts[size] = count;
    weights[size] = weight;
    loads[size] = load;
    handles[size++] = handle;
  }

  /** Adds some clones of one member each, which are yet to be weighed. */
  void addSingles(int[] newLoads, long[] newHandles, int count) {
    makeRoom(count);
    Arrays.fill(counts, size, size + count, 1);
    System.arraycopy(newLoads, 0, loads, size, count);
    System.arraycopy(newHandles, 0, handles, size, count);
    size += count;
  }

  /** Adds a clone that is yet to be scored. */
  public void add(long count, SharedLoci shared, LocusList own) {
    add(count, 0, 0, genotypes.add(shared, own));
  }

  /** Adds the clones in a range of rows of another block. */
  public void addRows(CloneBlock other, int from, int to) {
    for (int row = from; row < to; row++) {
      long handle = genotypes.addCopy(other.genotypes, other.handles[row]);
      add(other.counts[row], other.weights[row], other.loads[row], handle);
    }
  }

  /** Takes over all clones of another block. */
  void absorb(CloneBlock other) {
    makeRoom(other.size);
    System.arraycopy(other.counts, 0, counts, size, other.size);
    System.arraycopy(other.weights, 0, weights, size, other.size);
    System.arraycopy(other.loads, 0, loads, size, other.size);
    System.arraycopy(other.handles, 0, handles, size, other.size);
    genotypes.absorb(other.genotypes, handles, size, size + other.size);
    size += other.size;
    other.size = 0;
  }

  /** Returns a meaningless sum, for which a row and its genotype are brought into the cache. */
  public long touch(int row) {
    return counts[row]
        + Double.doubleToRawLongBits(weights[row])
        + loads[row]
        + genotypes.touch(handles[row]);
  }

  /** Drops the clones that have no members, and sums up the rest. */
  public void tally() {
    dropEmptyClones();
    members = 0;
    totalWeight = 0;
    minLoad = Integer.MAX_VALUE;
    tallyFrom(0);
  }

  /** Adds to the sums the clones from some row on, which all have members. */
  void tallyFrom(int first) {
    long sum = members;
    double weightSum = totalWeight;
    int least = minLoad;
    for (int row = first; row < size; row++) {
      sum += counts[row];
      weightSum += counts[row] * weights[row];
      if (loads[row] < least) {
        least = loads[row];
      }
    }
    members = sum;
    totalWeight = weightSum;
    minLoad = least;
  }

  /** Drops the genotypes of lost clones, once they may be most of them. */
  public void dropLostGenotypes(LocusList scratch) {
    if (genotypes.isCluttered(size)) {
      genotypes.retain(handles, size, scratch);
    }
  }

  public void clear() {
    size = 0;
    genotypes.clear();
  }

  /** Gives back the room that the block has outgrown. */
  public void trim() {
    if (Capacity.isWasteful(counts.length, size)) {
      resize(Capacity.atLeast(size));
    }
    genotypes.trim();
  }

  /**
   * Fills each empty row with the last. No branch could predict which clones die out, so they are
   * found as the bits of a word.
   */
  private void dropEmptyClones() {
    int last = size - 1;
    for (int end = size; end > 0; end -= Long.SIZE) {
      for (long empty = emptyRows(end); empty != 0; empty &= empty - 1, last--) {
        int row = end - 1 - Long.numberOfTrailingZeros(empty);
        counts[row] = counts[last];
        weights[row] = weights[last];
        loads[row] = loads[last];
        handles[row] = handles[last];
      }
    }
    size = last + 1;
  }

  /** Returns a bit for each of the 64 rows before one, the nearest lowest, set if it is empty. */
  private long emptyRows(int end) {
    long[] column = counts;
    long alive = -1;
    for (int row = Math.max(0, end - Long.SIZE); row < end; row++) {
      alive = 2 * alive + (-column[row] >>> 63);
    }
    return ~alive;
  }

  private void makeRoom(int rows) {
    if (size + rows > counts.length) {
      resize(Capacity.atLeast(size + rows));
    }
  }

  private void resize(int capacity) {
    counts = Arrays.copyOf(counts, capacity);
    weights = Arrays.copyOf(weights, capacity);
    loads = Arrays.copyOf(loads, capacity);
    handles = Arrays.copyOf(handles, capacity);
  }
}
